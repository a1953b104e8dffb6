package io.swarmshop.io;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.model.Instance;

/** The fields that one problem has in our JSON, beyond "format", "problem" and "name". */
interface ProblemJson {
    Instance read(String name, JsonValue root);

    void write(Instance instance, ObjectNode root);
}
