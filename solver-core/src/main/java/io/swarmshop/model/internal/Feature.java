package io.swarmshop.model.internal;

import io.swarmshop.model.Shop;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a shop may ask of whoever times it. A fast kernel lists what it supports, so a new feature is never ignored. */
public enum Feature {
    RELEASES(Shop::hasReleaseDates),
    SETUPS(shop -> shop.longestSetup() > 0),
    BREAKS(Shop::hasBreaks),
    BUFFERS(shop -> shop.buffer().isPresent()),
    NO_WAIT(Shop::isNoWait),
    SHIFTS(shop -> shop.workshop().calendar().hasShifts()),
    PRECEDENCE(shop -> !shop.workshop().after().isEmpty()),
    FIXED_STEPS(shop -> !shop.workshop().fixed().isEmpty()),
    NOW(shop -> shop.workshop().now() > 0);

    @SuppressWarnings("ImmutableEnumChecker") // The tests have no state.
    private final Predicate<Shop> test;

    Feature(Predicate<Shop> test) {
        this.test = test;
    }

    public boolean isIn(Shop shop) {
        return test.test(shop);
    }

    /** Whether the shop has none but these. */
    public static boolean cover(Set<Feature> supported, Shop shop) {
        return Stream.of(values()).allMatch(each -> supported.contains(each) || !each.isIn(shop));
    }
}
