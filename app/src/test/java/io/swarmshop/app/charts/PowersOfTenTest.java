package io.swarmshop.app.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class PowersOfTenTest {
    @Test
    void tinyTicksAreNotRoundedToZero() {
        assertThat(DoubleStream.of(100, 0.01, 1e-4, 1e-10).mapToObj(new PowersOfTen()::format))
                .containsExactly("100", "0.01", "10⁻⁴", "10⁻¹⁰");
    }
}
