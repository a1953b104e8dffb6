package io.swarmshop.parameter;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.parameter.internal.SliderScale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SliderScaleTest {
    @Test
    void everySliderReachesBothEndsAndOnlyValidValuesBetween() {
        Stream.concat(
                        Methods.all().stream().flatMap(method -> method.parameters().stream()),
                        Generators.all().stream().flatMap(generator -> generator.parameters().stream()))
                .filter(parameter ->
                        parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.WHOLE)
                .forEach(parameter -> {
                    SliderScale scale = new SliderScale(parameter);
                    assertThat(scale.valueAt(0))
                            .as(parameter.id())
                            .isEqualTo(parameter.range().min());
                    assertThat(scale.valueAt(1))
                            .as(parameter.id())
                            .isEqualTo(parameter.range().max());
                    for (int percent = 0; percent <= 100; percent++) {
                        double value = scale.valueAt(percent / 100.0);
                        assertThat(parameter.parse(parameter.format(value))).isEqualTo(value);
                    }
                });
    }

    @Test
    void anArrowKeyMovesToTheNextShortNumber() {
        assertThat(new SliderScale(Parameter.number("w", "", 0, 1.2, 0.7)).nudge(0.7, 1))
                .isEqualTo(0.71);
        assertThat(new SliderScale(Parameter.whole("n", "", 1, 10_000, 40)).nudge(3, -1))
                .isEqualTo(2);
    }
}
