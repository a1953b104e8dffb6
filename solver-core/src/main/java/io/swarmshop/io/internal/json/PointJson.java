package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Point;
import java.math.BigDecimal;

/** A point as [x, y]. */
public final class PointJson {
    private PointJson() {}

    public static Point read(JsonValue pair) {
        if (pair.size() != 2) throw pair.fault("expected two numbers, as in [3, 4.5]");
        double[] both = pair.items()
                .mapToDouble(number -> number.decimal().doubleValue())
                .toArray();
        if (!Double.isFinite(both[0]) || !Double.isFinite(both[1])) throw pair.fault("a number is too large");
        return new Point(both[0], both[1]);
    }

    public static void write(Point point, ArrayNode pair) {
        pair.add(shortest(point.x())).add(shortest(point.y()));
    }

    /** It reads back as the same double. */
    static BigDecimal shortest(double number) {
        return new BigDecimal(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }
}
