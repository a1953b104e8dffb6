package io.swarmshop.io.internal.file;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import org.mozilla.universalchardet.prober.distributionanalysis.Big5DistributionAnalysis;
import org.mozilla.universalchardet.prober.distributionanalysis.GB2312DistributionAnalysis;

/** Guesses the code page of text that is not Unicode. The detector needs more text than a few names give it. */
final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Charset GBK = Charset.forName("GBK");
    private static final Charset BIG5 = Charset.forName("x-windows-950");
    /** One or two accented letters in a Latin word, and nothing else beyond ASCII. */
    private static final Pattern ACCENTS =
            Pattern.compile("(?<=[a-z]|[A-Z]{2})[À-ÿ]{1,2}(?!\\P{ASCII})|(?<!\\P{ASCII})[À-ÿ]{1,2}(?=[a-z]|[A-Z]{2})");

    private static final int BYTES_FOR_THE_DETECTOR = 400;
    private static final int SAMPLE = 2000;
    /** The rank given to a character that is not among the common ones. */
    private static final int RARE = 50_000;
    /** Chinese text has a geometric mean rank well below this. */
    private static final double HIGHEST_MEAN_RANK = 10_000;

    private CodePages() {}

    static Charset guess(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes);
        detector.dataEnd();
        Optional<Charset> detected = Optional.ofNullable(detector.getDetectedCharset())
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(guess -> strictly(bytes, guess).isPresent());
        if (ACCENTS.matcher(new String(bytes, WESTERN))
                .replaceAll("")
                .chars()
                .allMatch(letter -> letter <= Byte.MAX_VALUE)) return WESTERN;
        boolean plenty = IntStream.range(0, bytes.length)
                        .filter(index -> bytes[index] < 0)
                        .count()
                >= BYTES_FOR_THE_DETECTOR;
        if (plenty && detected.isPresent() && !detected.get().equals(WESTERN)) return detected.get();
        double simplified = meanRank(bytes, GBK, new Simplified()::rank);
        double traditional = meanRank(bytes, BIG5, new Traditional()::rank);
        if (Math.min(simplified, traditional) > HIGHEST_MEAN_RANK) return detected.orElse(WESTERN);
        return simplified <= traditional ? GBK : BIG5;
    }

    static String nameOf(Charset charset) {
        return charset.equals(BIG5) ? "Big5" : charset.name();
    }

    static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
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
}
