package io.swarmshop.model;

import java.util.List;

/** A shop whose jobs come in families, with a setup at each change of family. */
public interface Families {
    /** Empty if the shop does without. */
    List<String> familyNames();

    int family(int job);

    /** Indexed by family. */
    Setups setups(int machine);
}
