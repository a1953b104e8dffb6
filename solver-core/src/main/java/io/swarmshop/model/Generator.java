package io.swarmshop.model;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.List;

/** Makes random instances of one problem. The same settings and seed always give the same instance. */
public interface Generator {
    Problem problem();

    List<Parameter> parameters();

    Instance generate(Settings settings, long seed);
}
