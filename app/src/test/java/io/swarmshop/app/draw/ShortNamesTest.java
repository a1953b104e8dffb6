package io.swarmshop.app.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortNamesTest {
    @Test
    void orderNumbersShrinkToTheDigitsThatDiffer() {
        List<String> orders = IntStream.rangeClosed(1041, 1070)
                .mapToObj(number -> "WO-" + number)
                .toList();
        assertThat(ShortNames.ofJobs(orders).formsOf("WO-1041")).containsExactly("WO-1041", "1041", "41");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lathe 1,Lathe 2", "Lathe 2,Mill 2,Saw", "Lathe 2,Laser 2"})
    void aNumberedThingKeepsSomeOfItsWordAndItsNumber(String list) {
        List<String> names = List.of(list.split(",", -1));
        for (ShortNames shortened : List.of(ShortNames.ofJobs(names), ShortNames.ofMachines(names)))
            assertThat(shortened.formsOf("Lathe 2")).hasSizeGreaterThan(1).allMatch(form -> form.matches("L.*2"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pump housing,Pump head,Pulley,Pump",
                "J1,J2,J10,J11",
                "A,AB,ABC",
                "Order 7 (rush),Order 8 (rush)",
                "1,01,001",
                "麵包 1,麵包 2,😀😀😀😀",
                "x",
                "-,--"
            })
    void noTwoNamesShareAForm(String list) {
        List<String> names = List.of(list.split(",", -1));
        assertThat(names.stream().flatMap(name -> ShortNames.ofJobs(names).formsOf(name).stream()))
                .doesNotHaveDuplicates()
                .doesNotContain("")
                .containsAll(names);
    }

    @Test
    void aKeyListsJ2BeforeJ10() {
        assertThat(ColourKey.sorted(Stream.of("J10", "bun", "J2", "Cake")
                                .map(name -> new ColourKey.Swatch(name, 0))
                                .toList())
                        .swatches())
                .extracting(ColourKey.Swatch::name)
                .containsExactly("bun", "Cake", "J2", "J10");
    }
}
