package io.swarmshop.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The data and the expected values are those of the examples in R's documentation, whose sources are named. */
class SignificanceTest {
    /** Cushny and Peebles' sleep data, in Student (1908). They hold a zero difference and a tie. */
    private static final double[] DRUG_1 = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0};

    private static final double[] DRUG_2 = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};
    /** Dobson's (1983) plant weights, with a tie. */
    private static final List<double[]> PLANTS = List.of(
            new double[] {4.17, 5.58, 5.18, 6.11, 4.50, 4.61, 5.17, 4.53, 5.33, 5.14},
            new double[] {4.81, 4.17, 4.41, 3.59, 5.87, 3.83, 6.03, 4.89, 4.32, 4.69},
            new double[] {6.31, 5.12, 5.54, 5.50, 5.37, 5.29, 4.92, 6.15, 5.80, 5.26});

    @Test
    void thePairedTestsAgreeWithTheSleepExample() {
        assertOutcome(Significance.pairedT(DRUG_1, DRUG_2), -4.0621, 0.002833);
        assertOutcome(Significance.wilcoxon(DRUG_1, DRUG_2), 0, 2 / 512.0);
        assertOutcome(Significance.blockedAnova(List.of(DRUG_1, DRUG_2)), 16.5009, 0.002833);
        assertThat(Significance.pairedEffect(DRUG_1, DRUG_2)).isEqualTo(1);
    }

    @Test
    void theIndependentTestsAgreeWithThePlantExample() {
        assertOutcome(Significance.kruskalWallis(PLANTS), 7.9882, 0.018424);
        assertOutcome(Significance.anova(PLANTS), 4.8461, 0.015910);
    }

    @Test
    void friedmanAgreesWithHollanderAndWolfesRoundingTimes() {
        assertOutcome(
                Significance.friedman(List.of(
                        new double[] {
                            540, 585, 520, 555, 590, 545, 540, 545, 525, 585, 525, 565, 560, 505, 550, 545, 555, 545,
                            550, 565, 570, 630
                        },
                        new double[] {
                            550, 570, 560, 550, 585, 555, 540, 550, 515, 580, 520, 555, 535, 500, 550, 555, 555, 550,
                            545, 560, 565, 630
                        },
                        new double[] {
                            555, 575, 550, 540, 570, 560, 535, 535, 500, 570, 510, 545, 545, 495, 540, 550, 535, 555,
                            525, 540, 555, 625
                        })),
                11.1429,
                0.003805);
    }

    @Test
    void smallSamplesWithoutTiesGetExactValues() {
        assertOutcome(Significance.mannWhitney(new double[] {1, 2, 3}, new double[] {4, 5, 6}), 0, 0.1);
        assertOutcome(
                Significance.wilcoxon(
                        new double[] {1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30},
                        new double[] {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29}),
                40,
                0.039063);
        assertThat(Significance.independentEffect(new double[] {1, 2, 5}, new double[] {4, 5, 6}))
                .isEqualTo(6 / 9.0);
    }

    /** Each value is the share of the arrangements that are as extreme, counted by hand. */
    @Test
    void smallSamplesWithTiesGetExactValues() {
        double[] low = {1, 1, 1};
        double[] middle = {2, 2, 2};
        double[] high = {3, 3, 3};
        assertOutcome(Significance.mannWhitney(low, high), 0, 2 / 20.0);
        assertOutcome(Significance.mannWhitney(new double[] {1, 1}, new double[] {1, 2, 2}), 1, 4 / 10.0);
        assertOutcome(Significance.wilcoxon(new double[] {1, 1, 1, 1, 1}, new double[5]), 15, 2 / 32.0);
        assertOutcome(Significance.kruskalWallis(List.of(low, high)), 5, 2 / 20.0);
        assertOutcome(Significance.kruskalWallis(List.of(low, middle, high)), 8, 6 / 1680.0);
        assertOutcome(Significance.friedman(List.of(low, middle, high)), 6, 6 / 216.0);
        assertOutcome(Significance.friedman(List.of(low, high, high)), 6, 3 / 27.0);
    }

    @Test
    void tooManyArrangementsToCountAreSampled() {
        List<double[]> groups = new ArrayList<>(Collections.nCopies(11, new double[] {2, 2}));
        groups.add(new double[] {1, 1});
        assertThat(Significance.friedman(groups).p()).isCloseTo(1 / 12.0, within(0.005));
        assertThat(Significance.kruskalWallis(groups).p()).isCloseTo(1 / 23.0, within(0.005));
    }

    @Test
    void theTestsOfMeansGiveNoVerdictWithoutAnySpread() {
        List<double[]> constant = List.of(new double[] {1, 1}, new double[] {2, 2});
        assertThat(Significance.pairedT(new double[] {1}, new double[] {2}).p()).isNaN();
        assertThat(Significance.anova(constant).p()).isNaN();
        assertThat(Significance.blockedAnova(constant).p()).isNaN();
    }

    @Test
    void identicalSamplesGiveOne() {
        for (double[] same : List.of(new double[] {3, 3, 3}, new double[] {1, 2, 3})) {
            List<double[]> both = List.of(same, same);
            assertThat(List.of(
                            Significance.pairedT(same, same),
                            Significance.wilcoxon(same, same),
                            Significance.mannWhitney(same, same),
                            Significance.kruskalWallis(both),
                            Significance.friedman(both),
                            Significance.anova(both),
                            Significance.blockedAnova(both)))
                    .extracting(Significance.Outcome::p)
                    .containsOnly(1.0);
        }
    }

    @Test
    void holmStepsDownAndNeverReordersTheTests() {
        assertThat(Significance.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    }

    private static void assertOutcome(Significance.Outcome outcome, double statistic, double p) {
        assertThat(outcome.statistic()).isCloseTo(statistic, within(1e-4));
        assertThat(outcome.p()).isCloseTo(p, within(1e-6));
    }
}
