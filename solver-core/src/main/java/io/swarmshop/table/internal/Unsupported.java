package io.swarmshop.table.internal;

/** The refusals of problems that SwarmShop does not have, shared by tables and the other formats. */
public final class Unsupported {
    private Unsupported() {}

    /** The words that refuse what only a flexible job shop could hold. */
    public static String needsFlexibleJobShop(String what) {
        return what + ", so this is a flexible job shop, which SwarmShop cannot solve yet";
    }
}
