package io.swarmshop.problem.function;

import io.swarmshop.common.InputException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a formula in x and y into a tree of sums, products and the like. Nothing in it is ever run as code. */
final class Formula {
    static final int LONGEST = 1000;
    private static final int DEEPEST = 40;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}+(10)?");
    private static final Map<String, DoubleBinaryOperator> TERMS = Map.of(
            "x", (x, y) -> x, "y", (x, y) -> y, "pi", (x, y) -> Math.PI, "π", (x, y) -> Math.PI, "e", (x, y) -> Math.E);
    private static final Map<String, DoubleBinaryOperator> OF_TWO =
            Map.of("min", Math::min, "max", Math::max, "pow", StrictMath::pow);
    private static final Map<String, DoubleUnaryOperator> OF_ONE = Map.ofEntries(
            Map.entry("sin", StrictMath::sin),
            Map.entry("cos", StrictMath::cos),
            Map.entry("tan", StrictMath::tan),
            Map.entry("asin", StrictMath::asin),
            Map.entry("acos", StrictMath::acos),
            Map.entry("atan", StrictMath::atan),
            Map.entry("tanh", StrictMath::tanh),
            Map.entry("exp", StrictMath::exp),
            Map.entry("ln", StrictMath::log),
            Map.entry("log", StrictMath::log),
            Map.entry("log10", StrictMath::log10),
            Map.entry("sqrt", StrictMath::sqrt),
            Map.entry("abs", Math::abs),
            Map.entry("floor", Math::floor),
            Map.entry("ceil", Math::ceil));

    private final String text;
    private int at;
    private int depth;

    private Formula(String text) {
        // Each of these is one character, so that a fault's place stays true.
        this.text = text.replace('−', '-').replace('·', '*').replace('×', '*').replace('\u00a0', ' ');
    }

    static DoubleBinaryOperator parse(String text) {
        if (text.isBlank()) throw new InputException("the formula is empty; try x^2 + y^2");
        if (text.length() > LONGEST)
            throw new InputException(String.format(
                    Locale.ROOT, "the formula has %,d characters; the limit is %,d", text.length(), LONGEST));
        Formula formula = new Formula(text);
        DoubleBinaryOperator whole = formula.sum();
        if (formula.hasMore()) throw formula.unexpected();
        return whole;
    }

    private DoubleBinaryOperator sum() {
        DoubleBinaryOperator sum = product();
        while (true) {
            if (takes("+")) sum = joined(sum, Double::sum, product());
            else if (takes("-")) sum = joined(sum, (a, b) -> a - b, product());
            else return sum;
        }
    }

    private DoubleBinaryOperator product() {
        DoubleBinaryOperator product = signed();
        while (true) {
            if (takes("*")) product = joined(product, (a, b) -> a * b, signed());
            else if (takes("/")) product = joined(product, (a, b) -> a / b, signed());
            else return product;
        }
    }

    /** A sign binds less tightly than a power, so -x^2 is -(x^2). */
    private DoubleBinaryOperator signed() {
        if (++depth > DEEPEST) throw fault("the formula is nested more than " + DEEPEST + " deep");
        DoubleBinaryOperator term = takes("-") ? applied(a -> -a, signed()) : takes("+") ? signed() : power();
        depth--;
        return term;
    }

    private DoubleBinaryOperator power() {
        DoubleBinaryOperator base = term();
        if (takes("²")) return applied(a -> a * a, base);
        if (takes("³")) return applied(a -> a * a * a, base);
        return takes("^") || takes("**")
                ? joined(base, (a, b) -> b == 2 ? a * a : StrictMath.pow(a, b), signed())
                : base;
    }

    private DoubleBinaryOperator term() {
        if (!hasMore()) throw fault("it ends where a number, x or y should follow");
        if (takes("(")) return closed(sum());
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            double value = Double.parseDouble(number.group());
            if (Double.isInfinite(value)) throw fault("the number is too large");
            at = number.end();
            return (x, y) -> value;
        }
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (name.lookingAt()) return named(name.group());
        throw fault("expected a number, x or y, not \"" + Character.toString(text.codePointAt(at)) + "\"");
    }

    private DoubleBinaryOperator named(String typed) {
        String name = typed.toLowerCase(Locale.ROOT);
        DoubleBinaryOperator term = TERMS.get(name);
        DoubleUnaryOperator ofOne = OF_ONE.get(name);
        DoubleBinaryOperator ofTwo = OF_TWO.get(name);
        if (term == null && ofOne == null && ofTwo == null)
            throw fault("\"" + typed + "\" is unknown; use x, y, pi, e, "
                    + Stream.concat(OF_ONE.keySet().stream(), OF_TWO.keySet().stream())
                            .sorted()
                            .collect(Collectors.joining(", ")));
        at += typed.length();
        if (term != null) return term;
        if (!takes("(")) throw fault(name + " needs brackets, as in " + name + (ofOne != null ? "(x)" : "(x, y)"));
        DoubleBinaryOperator first = sum();
        if (ofOne != null) return closed(applied(ofOne, first));
        if (!takes(",")) throw fault(name + " needs two values with a comma between them");
        return closed(joined(first, Objects.requireNonNull(ofTwo), sum()));
    }

    private DoubleBinaryOperator closed(DoubleBinaryOperator inside) {
        if (takes(")")) return inside;
        throw hasMore() ? unexpected() : fault("a bracket is still open");
    }

    private InputException unexpected() {
        String next = Character.toString(text.codePointAt(at));
        return fault(
                next.equals(")")
                        ? "this bracket closes nothing"
                        : next.equals(",")
                                ? "a comma cannot stand here; write decimals with a point"
                                : next.matches("[\\p{L}\\d(]")
                                        ? "an operator is missing before \"" + next + "\"; write * to multiply"
                                        : "\"" + next + "\" cannot stand here");
    }

    private InputException fault(String cause) {
        return new InputException("character " + (at + 1) + " of the formula: " + cause);
    }

    private boolean hasMore() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) at++;
        return at < text.length();
    }

    private boolean takes(String symbol) {
        if (!hasMore() || !text.startsWith(symbol, at)) return false;
        at += symbol.length();
        return true;
    }

    private static DoubleBinaryOperator applied(DoubleUnaryOperator function, DoubleBinaryOperator inner) {
        return (x, y) -> function.applyAsDouble(inner.applyAsDouble(x, y));
    }

    private static DoubleBinaryOperator joined(
            DoubleBinaryOperator left, DoubleBinaryOperator operator, DoubleBinaryOperator right) {
        return (x, y) -> operator.applyAsDouble(left.applyAsDouble(x, y), right.applyAsDouble(x, y));
    }
}
