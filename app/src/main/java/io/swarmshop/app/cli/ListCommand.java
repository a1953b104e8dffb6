package io.swarmshop.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Ids;
import io.swarmshop.homework.internal.Exercise;
import io.swarmshop.io.JsonText;
import io.swarmshop.lesson.Lessons;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Method;
import io.swarmshop.study.Studies;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "list",
        description =
                "List the catalogue's instances, the algorithms with their parameters, the studies, the lessons or the exercises.")
final class ListCommand implements Runnable {
    private record Topic(String id, Supplier<String> text, Supplier<List<ObjectNode>> json) {
        /** Each row is an id, a title and a summary. */
        static Topic of(String id, Supplier<List<List<String>>> rows) {
            return new Topic(
                    id,
                    () -> rows.get().stream()
                            .map(row -> row.get(0) + ": " + row.get(1) + "\n  " + row.get(2) + "\n")
                            .collect(Collectors.joining()),
                    () -> rows.get().stream()
                            .map(row -> JsonText.object()
                                    .put("id", row.get(0))
                                    .put("title", row.get(1))
                                    .put("summary", row.get(2)))
                            .toList());
        }
    }

    private static final List<Topic> TOPICS = List.of(
            new Topic("instances", ListCommand::instances, ListCommand::instancesAsJson),
            new Topic("algorithms", ListCommand::algorithms, ListCommand::algorithmsAsJson),
            Topic.of("studies", () -> Studies.all().stream()
                    .map(study -> List.of(study.id(), study.title(), study.summary()))
                    .toList()),
            Topic.of("lessons", () -> Lessons.entries().stream()
                    .map(Lessons.Entry::load)
                    .map(lesson -> List.of(lesson.id(), lesson.title(), lesson.summary()))
                    .toList()),
            Topic.of("exercises", () -> Exercise.all().stream()
                    .map(exercise -> List.of(exercise.id(), exercise.title(), exercise.text()))
                    .toList()));
    private final Terminal terminal;

    @Parameters(paramLabel = "instances|algorithms|studies|lessons|exercises", description = "What to list.")
    String topicId = "";

    @Option(names = "--json", description = "Print an array of objects, each with an \"id\".")
    boolean json;

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Topic topic = Ids.find("list", topicId, TOPICS, Topic::id);
        terminal.print(json ? JsonText.of(topic.json().get()) : topic.text().get());
    }

    private static String instances() {
        TextTable table = new TextTable();
        for (Catalogue.Entry entry : Catalogue.entries())
            table.row(entry.id(), entry.problem().id(), entry.size(), entry.description());
        return table.toString();
    }

    private static List<ObjectNode> instancesAsJson() {
        return Catalogue.entries().stream()
                .map(entry -> JsonText.object()
                        .put("id", entry.id())
                        .put("problem", entry.problem().id())
                        .put("size", entry.size())
                        .put("description", entry.description()))
                .toList();
    }

    private static String algorithms() {
        return Methods.all().stream().map(ListCommand::describe).collect(Collectors.joining("\n"));
    }

    private static String describe(Method method) {
        TextTable parameters = new TextTable();
        for (Parameter parameter : method.parameters())
            parameters.row(
                    "",
                    parameter.id() + "=" + parameter.format(parameter.defaultValue()),
                    parameter.help() + " Takes " + parameter.allowedValues() + ".");
        return method.id() + ": " + method.title() + "\n  " + method.summary() + "\n" + parameters;
    }

    private static List<ObjectNode> algorithmsAsJson() {
        return Methods.all().stream().map(ListCommand::asJson).toList();
    }

    private static ObjectNode asJson(Method method) {
        ObjectNode node = JsonText.object()
                .put("id", method.id())
                .put("title", method.title())
                .put("summary", method.summary());
        ArrayNode parameters = node.putArray("parameters");
        for (Parameter parameter : method.parameters()) {
            parameters
                    .addObject()
                    .put("id", parameter.id())
                    .put("help", parameter.help())
                    .put("allowed", parameter.allowedValues())
                    .set("default", JsonText.value(parameter, parameter.defaultValue()));
        }
        return node;
    }
}
