package io.swarmshop.io.internal.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import org.mozilla.universalchardet.prober.distributionanalysis.Big5DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.EUCKRDistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.GB2312DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.SJISDistributionAnalysis;

/** Guesses the code page of text that is not Unicode. The detector needs more text than a few names give it. */
final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset GBK = Charset.forName("GBK");
    private static final Charset BIG5 = Charset.forName("x-windows-950");
    private static final Charset KOREAN = Charset.forName("x-windows-949");
    private static final Charset JAPANESE = Charset.forName("windows-31j");

    /** The Windows code pages with one byte to a letter, and the languages whose systems save in them. */
    private static final Map<String, String> LANGUAGES_BY_CODE_PAGE = Map.of(
            "windows-1250", "bs cs hr hu pl ro sk sl sq",
            "windows-1251", "be bg kk mk ru sr uk",
            "windows-1253", "el",
            "windows-1254", "az tr",
            "windows-1255", "he iw",
            "windows-1256", "ar fa ur",
            "windows-1257", "et lt lv",
            "windows-1258", "vi",
            "x-windows-874", "th");

    /** One or two accented letters in a Latin word, and nothing else beyond ASCII. */
    private static final Pattern ACCENTS =
            Pattern.compile("(?<=[a-z]|[A-Z]{2})[À-ÿ]{1,2}(?!\\P{ASCII})|(?<!\\P{ASCII})[À-ÿ]{1,2}(?=[a-z]|[A-Z]{2})");

    private static final int BYTES_FOR_THE_DETECTOR = 400;
    private static final int SAMPLE = 2000;

    /** The rank given to a character that is not among the common ones. */
    private static final int RARE = 50_000;

    /** East Asian text has a geometric mean rank well below this. */
    private static final double HIGHEST_MEAN_RANK = 10_000;

    /** A guess overrules the system's language only with so many bytes, whose characters are as common as this. */
    private static final int TELLING_BYTES = 12;

    private static final double TELLING_MEAN_RANK = 1_000;

    private CodePages() {}

    static Charset guess(byte[] bytes, Locale system) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        Optional<Charset> detected = Optional.ofNullable(detector.getDetectedCharset())
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(guess -> strictly(bytes, guess).isPresent());
        Optional<Charset> usual =
                codePageOf(system).filter(own -> strictly(bytes, own).isPresent());
        Map<Charset, Double> ranks = meanRanks(bytes);
        if (ACCENTS.matcher(new String(bytes, WESTERN))
                .replaceAll("")
                .chars()
                .allMatch(letter -> letter <= Byte.MAX_VALUE))
            return usual.filter(own -> !ranks.containsKey(own)).orElse(WESTERN);
        long telling = IntStream.range(0, bytes.length)
                .filter(index -> bytes[index] < 0)
                .count();
        if (telling >= BYTES_FOR_THE_DETECTOR
                && detected.isPresent()
                && !detected.get().equals(WESTERN)) return detected.get();

        Map.Entry<Charset, Double> likeliest = Collections.min(ranks.entrySet(), Map.Entry.comparingByValue());
        boolean strong = telling >= TELLING_BYTES && likeliest.getValue() <= TELLING_MEAN_RANK;
        return usual.filter(
                        own -> !strong || ranks.getOrDefault(own, Double.POSITIVE_INFINITY) <= 3 * likeliest.getValue())
                .orElseGet(() ->
                        likeliest.getValue() <= HIGHEST_MEAN_RANK ? likeliest.getKey() : detected.orElse(WESTERN));
    }

    static String nameOf(Charset charset) {
        return charset.equals(BIG5) ? "Big5" : charset.name().replaceFirst("^x-", "");
    }

    static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Empty for the Western languages: their systems meet files from everywhere, and their code page takes any bytes. */
    private static Optional<Charset> codePageOf(Locale system) {
        boolean traditional =
                system.getScript().equals("Hant") || Set.of("TW", "HK", "MO").contains(system.getCountry());
        return switch (system.getLanguage()) {
            case "zh" -> Optional.of(traditional ? BIG5 : GBK);
            case "ko" -> Optional.of(KOREAN);
            case "ja" -> Optional.of(JAPANESE);
            default ->
                LANGUAGES_BY_CODE_PAGE.entrySet().stream()
                        .filter(entry -> List.of(entry.getValue().split(" ")).contains(system.getLanguage()))
                        .findFirst()
                        .map(entry -> Charset.forName(entry.getKey()));
        };
    }

    private static Map<Charset, Double> meanRanks(byte[] bytes) {
        Map<Charset, Double> ranks = new LinkedHashMap<>();
        ranks.put(GBK, meanRank(bytes, GBK, new Simplified()::rank));
        ranks.put(BIG5, meanRank(bytes, BIG5, new Traditional()::rank));
        ranks.put(KOREAN, meanRank(bytes, KOREAN, new Hangul()::rank));
        ranks.put(JAPANESE, meanRank(bytes, JAPANESE, new Kanji()::rank));
        return ranks;
    }

    /** How unusual the characters are, by their rank in frequency, if the bytes are in this code page. */
    private static double meanRank(byte[] bytes, Charset charset, ToIntFunction<byte[]> rank) {
        return StrictMath.exp(strictly(bytes, charset)
                .orElse("")
                .chars()
                .filter(letter -> letter > Byte.MAX_VALUE)
                .limit(SAMPLE)
                .mapToObj(letter -> Character.toString(letter).getBytes(charset))
                .mapToDouble(pair -> StrictMath.log(pair.length == 2 ? 1 + rank.applyAsInt(pair) : RARE))
                .average()
                .orElse(Double.POSITIVE_INFINITY));
    }

    private static int rankIn(int[] ranks, int order) {
        return order >= 0 && order < ranks.length ? ranks[order] : RARE;
    }

    private static final class Simplified extends GB2312DistributionAnalysis {
        int rank(byte[] pair) {
            return rankIn(charToFreqOrder, getOrder(pair, 0));
        }
    }

    private static final class Traditional extends Big5DistributionAnalysis {
        int rank(byte[] pair) {
            return rankIn(charToFreqOrder, getOrder(pair, 0));
        }
    }

    /** Korean has few syllables in common use, so a rank says more than in Chinese and is weighted to match. */
    private static final class Hangul extends EUCKRDistributionAnalysis {
        int rank(byte[] pair) {
            return (pair[1] & 0xFF) < 0xA1 ? RARE : Math.min(RARE, 4 * rankIn(charToFreqOrder, getOrder(pair, 0)));
        }
    }

    private static final class Kanji extends SJISDistributionAnalysis {
        int rank(byte[] pair) {
            return rankIn(charToFreqOrder, getOrder(pair, 0));
        }
    }
}
