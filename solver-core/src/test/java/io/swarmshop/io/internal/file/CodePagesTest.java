package io.swarmshop.io.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.InstanceReader;
import io.swarmshop.io.internal.format.ReadOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePagesTest {
    @ParameterizedTest
    @CsvSource({
        "车床 铣床, GBK, zh-CN",
        "磨, GBK, zh-CN",
        "車床 銑床, x-windows-950, zh-TW",
        "선반 밀링, x-windows-949, ko-KR",
        "旋盤, windows-31j, ja-JP",
        "Łódź, windows-1250, pl-PL",
        "Пила, windows-1251, ru-RU",
        "Müller, windows-1252, zh-CN",
        "Säge Fräse, windows-1252, en-US",
        "작업 기계 시간 절단 조립, x-windows-949, en-US",
        "工件 机器 加工 时间, GBK, en-US",
        "工件 機器 加工 時間, x-windows-950, en-US",
        "工件 機器 加工 時間, x-windows-950, zh-CN",
        "工件 机器 加工 时间, GBK, ru-RU",
        "ジョブ 機械 時間, windows-31j, en-US"
    })
    void aFewNamesSurviveTheirCodePage(String names, String codePage, String system) {
        String text = "Job," + names.replace(' ', ',') + "\nA,1,2\n";
        byte[] bytes = text.getBytes(Charset.forName(codePage));

        assertThat(new String(bytes, CodePages.guess(bytes, Locale.forLanguageTag(system))))
                .isEqualTo(text);
    }

    @Test
    void aGivenEncodingIsUsedOrRefused(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.csv"), "Job,磨\nA,1\n".getBytes(Charset.forName("GBK")));
        Function<String, List<Reading>> readAs = name -> InstanceReader.readings(
                file, ReadOptions.NONE.withEncoding(Optional.of(TextFile.charsetNamed(name))), note -> {});

        assertThat(readAs.apply("cp936").get(0).instances().get(0).machineNames())
                .containsExactly("磨");
        assertThatThrownBy(() -> readAs.apply("ascii")).hasMessageContaining("this is not US-ASCII text");
        assertThatThrownBy(() -> readAs.apply("klingon")).hasMessageContaining("there is no encoding \"klingon\"");
    }
}
