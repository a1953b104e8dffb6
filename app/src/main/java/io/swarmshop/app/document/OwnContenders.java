package io.swarmshop.app.document;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Contender;
import io.swarmshop.search.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Contenders follow the file of the user's method. */
final class OwnContenders {
    private OwnContenders() {}

    static List<Contender> renewed(List<Contender> all, Method own) {
        return all.stream()
                .map(each -> OwnAlgorithms.areVersions(own, each.method()) && !own.equals(each.method())
                        ? renewed(each, own)
                        : each)
                .toList();
    }

    /** It keeps those of its values that the new version takes. A saved description has no help texts to compare. */
    private static Contender renewed(Contender old, Method own) {
        if (OwnAlgorithms.sourceOf(own).equals(OwnAlgorithms.sourceOf(old.method())))
            return new Contender(old.label(), own, old.values());
        Map<String, String> values = new LinkedHashMap<>(old.values());
        old.method().parameters().stream()
                .filter(each -> !own.parameters().contains(each))
                .map(Parameter::id)
                .forEach(values::remove);
        return Contender.of(own, values);
    }
}
