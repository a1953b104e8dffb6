package io.swarmshop.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.io.internal.format.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Writes random shops in each layout, with shuffled and extra columns. Only the right reading or a question passes. */
class RandomTablesTest {
    private static final int TABLES = 150;
    private static final List<Language> LANGUAGES = Stream.of(
                    "Job,Machine,Time,Step,Due date,Qty,Product,Saw Weld Paint Pack,Cost;Yield (%);Customer;Start",
                    "Auftrag,Maschine,Zeit,Arbeitsgang,Liefertermin,Menge,Artikel,Säge Presse Ofen Lack,Kosten;Kunde;Ausschuss",
                    "Commande,Machine,Durée,Étape,Échéance,Quantité,Produit,Scie Four Presse Peinture,Coût;Client;Rendement",
                    "Pedido,Máquina,Tiempo,Operación,Fecha de entrega,Cantidad,Producto,Corte Torno Horno Pintura,Coste;Cliente;Precio",
                    "Ordem,Máquina,Tempo,Operação,Prazo,Quantidade,Produto,Serra Forno Prensa Solda,Custo;Cliente",
                    "Sipariş,Makine,Süre,Operasyon,Teslim tarihi,Miktar,Ürün,Kesim Kaynak Boya Fırın,Maliyet;Müşteri",
                    "订单,机器,加工时间,工序,交货期,数量,产品,车床 铣床 钻床 磨床,成本;客户",
                    // A due date in a language that the program does not know.
                    "Job,Machine,Time,Step,Takaraja,Qty,Product,Saha Pora Uuni Sorvi,Cost")
            .map(Language::of)
            .toList();

    enum Layout {
        BY_JOB,
        ACROSS,
        MIXED_UNITS,
        PER_PIECE,
        BY_OPERATION,
        PAIRS,
        ROUTE_IN_A_CELL,
        LINKED_SHEETS,
        BY_PRODUCT
    }

    private record Language(
            String job,
            String machine,
            String time,
            String step,
            String due,
            String quantity,
            String product,
            List<String> machines,
            List<String> extras) {
        static Language of(String words) {
            String[] word = words.split(",", -1);
            return new Language(
                    word[0],
                    word[1],
                    word[2],
                    word[3],
                    word[4],
                    word[5],
                    word[6],
                    List.of(word[7].split(" ", -1)),
                    List.of(word[8].split(";", -1)));
        }
    }

    private record Order(String name, int quantity, int due, List<String> route, List<Integer> times) {}

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aTableIsReadRightOrQuestioned(Layout layout) throws IOException {
        int read = 0;
        for (int seed = 0; seed < TABLES; seed++) {
            Random random = new Random(seed);
            Language words = LANGUAGES.get(random.nextInt(LANGUAGES.size()));
            List<Order> orders =
                    draw(words, !EnumSet.range(Layout.BY_JOB, Layout.PER_PIECE).contains(layout), random);
            List<String> sheets = new Writer(words, orders, random).sheets(layout);
            TablePreview preview = sheets.size() == 1
                    ? Typed.preview(sheets.get(0), "")
                    : TablePreview.of(Typed.workbook(folder, sheets.toArray(String[]::new)), ReadOptions.NONE);
            if (preview.fault().isPresent()
                    && !preview.answers().isEmpty()
                    && !preview.answers().get(0).label().startsWith("Leave out")) continue;
            assertThat(Typed.outcome(preview).replace("routes ", ""))
                    .as("seed %d: %s", seed, sheets)
                    .isEqualTo(expected(orders, layout));
            read++;
        }
        assertThat(read).as("tables read with no question").isGreaterThan(TABLES * 3 / 4);
    }

    private static List<Order> draw(Language words, boolean ownRoutes, Random random) {
        List<String> machines = words.machines.subList(0, 2 + random.nextInt(3));
        return IntStream.range(0, 4 + random.nextInt(5))
                .mapToObj(index -> {
                    List<String> route = new ArrayList<>(machines);
                    if (ownRoutes) Collections.shuffle(route, random);
                    return new Order(
                            "SO-" + (101 + index),
                            1 + random.nextInt(30),
                            60 + random.nextInt(90),
                            route,
                            random.ints(route.size(), 1, 20).boxed().toList());
                })
                .toList();
    }

    private static String expected(List<Order> orders, Layout layout) {
        return orders.stream()
                .map(order -> order.name
                        + IntStream.range(0, order.route.size())
                                .mapToObj(step -> " " + order.route.get(step) + ":"
                                        + order.times.get(step)
                                                * (layout == Layout.PER_PIECE || layout == Layout.BY_PRODUCT
                                                        ? order.quantity
                                                        : layout == Layout.MIXED_UNITS && step == 1 ? 60 : 1))
                                .collect(Collectors.joining())
                        + " d" + order.due)
                .collect(Collectors.joining("; "));
    }

    /** A column is a list of cells with its heading first. */
    private record Writer(Language words, List<Order> orders, Random random) {
        List<String> sheets(Layout layout) {
            List<String> names = byOrder(words.job, Order::name);
            List<String> dues = byOrder(words.due + (layout == Layout.MIXED_UNITS ? " (min)" : ""), Order::due);
            return switch (layout) {
                case BY_JOB -> List.of(text(scattered(byMachine(step -> ""), names, dues, extra(orders.size()))));
                case ACROSS ->
                    List.of(Stream.concat(Stream.of(names), scattered(byMachine(step -> ""), dues).stream())
                            .map(row -> String.join(",", row))
                            .collect(Collectors.joining("¶")));
                case MIXED_UNITS ->
                    List.of(text(scattered(
                            byMachine(step -> step == 1 ? " (h)" : " (min)"), names, dues, extra(orders.size()))));
                case PER_PIECE ->
                    List.of(text(scattered(
                            byMachine(step -> " (min/pc)"),
                            names,
                            dues,
                            byOrder(words.quantity, Order::quantity),
                            extra(orders.size()))));
                case BY_OPERATION ->
                    List.of(text(operations(
                            byStep(words.job, (order, step) -> order.name),
                            "",
                            byStep(words.due, (order, step) -> order.due))));
                case PAIRS ->
                    List.of(text(scattered(
                            steps().flatMap(step -> Stream.of(
                                            byOrder(words.machine + " " + (step + 1), order -> order.route.get(step)),
                                            byOrder(words.time + " " + (step + 1), order -> order.times.get(step))))
                                    .toList(),
                            names,
                            dues,
                            extra(orders.size()))));
                case ROUTE_IN_A_CELL ->
                    List.of(text(scattered(
                            List.of(names, byOrder("Route", order -> steps().map(
                                            step -> order.route.get(step) + "(" + order.times.get(step) + ")")
                                    .collect(Collectors.joining(" -> ")))),
                            dues)));
                case LINKED_SHEETS ->
                    shuffled(
                            "One:" + text(operations(byStep(words.job, (order, step) -> order.name), "")),
                            "Two:" + text(scattered(List.of(), names, dues, extra(orders.size()))));
                case BY_PRODUCT ->
                    shuffled(
                            "One:"
                                    + text(operations(
                                            byStep(words.product, (order, step) -> "P" + order.name.hashCode() % 97),
                                            " (min/pc)")),
                            "Two:"
                                    + text(scattered(
                                            List.of(),
                                            names,
                                            dues,
                                            byOrder(words.product, order -> "P" + order.name.hashCode() % 97),
                                            byOrder(words.quantity, Order::quantity),
                                            extra(orders.size()))));
            };
        }

        @SafeVarargs
        private List<List<String>> operations(List<String> owners, String unit, List<String>... more) {
            List<List<String>> columns = new ArrayList<>(List.of(
                    owners,
                    byStep(words.machine, (order, step) -> order.route.get(step)),
                    byStep(words.time + unit, (order, step) -> order.times.get(step)),
                    byStep(words.step, (order, step) -> 10 * (step + 1)),
                    extra(owners.size() - 1)));
            for (List<String> column : more) columns.add(column);
            Collections.shuffle(columns, random);
            return columns;
        }

        /** The order of the first columns is the route, so only the others move. */
        @SafeVarargs
        private List<List<String>> scattered(List<List<String>> inOrder, List<String>... others) {
            List<List<String>> columns = new ArrayList<>(inOrder);
            for (List<String> column : others) columns.add(random.nextInt(columns.size() + 1), column);
            return columns;
        }

        private List<String> extra(int rows) {
            String heading = words.extras.get(random.nextInt(words.extras.size()));
            boolean holdsWords = heading.matches("Customer|Kunde|Cliente?|Müşteri|客户");
            return column(
                    heading,
                    random.ints(rows, 1, 99)
                            .mapToObj(number -> heading.equals("Start") ? "" : holdsWords ? "Firm " + number : number));
        }

        private Stream<Integer> steps() {
            return IntStream.range(0, orders.get(0).route.size()).boxed();
        }

        private List<List<String>> byMachine(IntFunction<String> unit) {
            return steps().map(step ->
                            byOrder(orders.get(0).route.get(step) + unit.apply(step), order -> order.times.get(step)))
                    .toList();
        }

        private List<String> byOrder(String heading, Function<Order, Object> cell) {
            return column(heading, orders.stream().map(cell));
        }

        private List<String> byStep(String heading, BiFunction<Order, Integer, Object> cell) {
            return column(heading, orders.stream().flatMap(order -> steps().map(step -> cell.apply(order, step))));
        }

        private List<String> shuffled(String first, String second) {
            return random.nextBoolean() ? List.of(first, second) : List.of(second, first);
        }

        private static List<String> column(String heading, Stream<?> cells) {
            return Stream.concat(Stream.of(heading), cells.map(String::valueOf)).toList();
        }

        private static String text(List<List<String>> columns) {
            return IntStream.range(0, columns.get(0).size())
                    .mapToObj(row ->
                            columns.stream().map(column -> column.get(row)).collect(Collectors.joining(",")))
                    .collect(Collectors.joining("¶"));
        }
    }
}
