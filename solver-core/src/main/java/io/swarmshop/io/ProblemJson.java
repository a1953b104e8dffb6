package io.swarmshop.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.model.Instance;

/** The fields that one problem has in our JSON, beyond "format", "problem" and "name". */
interface ProblemJson {
    Instance read(String name, JsonValue root);

    void write(Instance instance, ObjectNode root);

    /** The instance with stock names for whatever its JSON refers to by name, so that a fingerprint ignores them. */
    default Instance withStockNames(Instance instance) {
        return instance;
    }
}
