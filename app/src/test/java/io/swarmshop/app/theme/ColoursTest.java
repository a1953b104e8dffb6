package io.swarmshop.app.theme;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.draw.JobPaint;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColoursTest {
    /** Machado, Oliveira and Fernandes (2009), for no red cones and for no green cones. */
    private static final Map<String, double[]> SIGHTS = Map.of(
            "normal", new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1},
            "protanopia",
                    new double[] {
                        0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998
                    },
            "deuteranopia",
                    new double[] {
                        0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881
                    });

    /** The two steps from linear sRGB to Oklab (Ottosson 2020). */
    private static final double[] TO_CONES = {
        0.4122214708,
        0.5363325363,
        0.0514459929,
        0.2119034982,
        0.6806995451,
        0.1073969566,
        0.0883024619,
        0.2817188376,
        0.6299787005
    };

    private static final double[] TO_OKLAB = {
        0.2104542553,
        0.793617785,
        -0.0040720468,
        1.9779984951,
        -2.428592205,
        0.4505937099,
        0.0259040371,
        0.7827717662,
        -0.808675766
    };

    /** A difference of 0.02 can just be seen. */
    @ParameterizedTest
    @CsvSource({"normal, 0.12", "protanopia, 0.085", "deuteranopia, 0.085"})
    void noTwoOfTheFirstTwelveJobsLookAlike(String sight, double least) {
        for (int job = 1; job < Colours.DISTINCT; job++) {
            for (int other = 0; other < job; other++)
                assertThat(distance(job, other, sight))
                        .as("%d and %d", job, other)
                        .isGreaterThan(least);
        }
    }

    @Test
    void aHundredJobsAllDifferInColourOrCueAndNeighboursInColour() {
        assertThat(IntStream.range(0, 100)
                        .mapToObj(job -> List.of(Colours.ofJob(job), Colours.cueOf(job) % JobPaint.CUES)))
                .doesNotHaveDuplicates();
        for (int job = 0; job < 100; job++)
            assertThat(distance(job, job + 1, "normal")).as("after %d", job).isGreaterThan(0.12);
    }

    @Test
    void aNameIsLegibleOnEveryJobsColour() {
        for (int job = 0; job < 100; job++)
            assertThat((luminance(Colours.ofJob(job)) + 0.05) / (luminance(Colours.ON_JOB) + 0.05))
                    .isGreaterThan(4.5);
    }

    private static double distance(int job, int other, String sight) {
        double[] one = oklab(Colours.ofJob(job), sight);
        double[] two = oklab(Colours.ofJob(other), sight);
        return Math.sqrt(IntStream.range(0, 3)
                .mapToDouble(axis -> Math.pow(one[axis] - two[axis], 2))
                .sum());
    }

    private static double[] oklab(Color colour, String sight) {
        double[] seen = Arrays.stream(times(SIGHTS.get(sight), linear(colour)))
                .map(light -> Math.max(0, Math.min(1, light)))
                .toArray();
        return times(
                TO_OKLAB, Arrays.stream(times(TO_CONES, seen)).map(Math::cbrt).toArray());
    }

    private static double luminance(Color colour) {
        return times(new double[] {0.2126, 0.7152, 0.0722}, linear(colour))[0];
    }

    private static double[] linear(Color colour) {
        return IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
                .mapToDouble(part -> part / 255.0)
                .map(part -> part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4))
                .toArray();
    }

    private static double[] times(double[] matrix, double[] vector) {
        return IntStream.range(0, matrix.length / 3)
                .mapToDouble(row ->
                        matrix[3 * row] * vector[0] + matrix[3 * row + 1] * vector[1] + matrix[3 * row + 2] * vector[2])
                .toArray();
    }
}
