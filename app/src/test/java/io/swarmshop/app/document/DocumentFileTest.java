package io.swarmshop.app.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.experiment.Source;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.plugin.internal.Starter;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.search.Method;
import io.swarmshop.table.Book;
import io.swarmshop.table.Draft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentFileTest {
    @TempDir
    Path folder;

    private final Instance bakery = Catalogue.find("bakery").orElseThrow().load();
    private final Instance edited = InstanceJson.read(InstanceJson.write(bakery).replace("Rye", "Spelt"));
    private final Store store = new Store(Document.of(bakery), Origin.unsaved(Optional.empty()));

    @Test
    void theRaceAndTheExperimentAreSaved() {
        RaceSetup race = new RaceSetup(
                List.of(
                        Contender.of(Methods.byId("ga"), Map.of("population", "12")),
                        Contender.of(Methods.byId("sa"), Map.of())),
                5000);
        ExperimentDraft draft = suggestion()
                .adding(Source.Generated.draws(Problem.FLOW_SHOP, "", Map.of(), 2))
                .adding(List.of(ExperimentDraft.sourceOf(edited)))
                .withBudget(3, Limits.NONE.withSteps(7));
        store.apply(Edit.race("", "", race));
        store.apply(Edit.draft("", "", draft));
        Document read = reread();
        assertThat(read.race()).isEqualTo(race);
        assertThat(read.draft()).contains(draft);
    }

    @Test
    void aContendersCodeIsSavedAndWaitsForConsent() {
        Method own = OwnAlgorithms.compile(new SourceFile("Mine.java", Starter.GA.textFor("Mine.java")));
        store.apply(Edit.race("", "", new RaceSetup(List.of(Contender.of(own, Map.of())), 5000)));
        Document read = reread();
        assertThat(read.race().contenders()).allMatch(each -> OwnAlgorithms.isDormant(each.method()));
        assertThat(read.withCode(own).race()).isEqualTo(store.document().race());
    }

    @Test
    void theExperimentFollowsAnEditOfItsInstanceUnderAnotherName() {
        store.apply(Edit.draft("", "", suggestion()));
        store.apply(Edit.instance(bakery, edited, List.of()));
        assertThat(store.document().draft().orElseThrow().sources())
                .contains(new Source.Given("bakery (edited)", edited))
                .doesNotContain(new Source.Listed("bakery"));
        store.undo();
        assertThat(store.document().draft().orElseThrow().sources()).contains(new Source.Listed("bakery"));
    }

    @Test
    void aFullListKeepsEachObjectivesBestAndEveryProof() {
        store.note(now -> now.withResult(KeptResult.proof(bakery, order("1 2 3 4 5"), Objective.IDLE_TIME, 0)));
        store.note(now -> now.withResult(found("best", "2 3 4 5 1")));
        for (int count = 0; count < 2 * KeptResults.MOST; count++) {
            KeptResult worse = found("run " + count, "1 2 3 4 5");
            store.note(now -> now.withResult(worse));
        }
        assertThat(reread().results().all())
                .hasSize(KeptResults.MOST)
                .extracting(KeptResult::name)
                .startsWith("run 59")
                .endsWith("best", "Search for the optimum");
    }

    @Test
    void aFileKnowsThatItWasChangedThoughItsTimeAndLengthAreTheSame() throws IOException {
        DocumentFile file = DocumentFile.write(folder.resolve("a.swarmshop"), store.document());
        assertThat(file.hasChanged()).isFalse();
        java.nio.file.attribute.FileTime time = Files.getLastModifiedTime(file.path());
        Files.setLastModifiedTime(
                Files.writeString(file.path(), Files.readString(file.path()).replace("Rye", "Oat")), time);
        assertThat(file.hasChanged()).isTrue();
    }

    @Test
    void aRecoveryCopyHoldsTheFileAndATableThatIsNotValidYet() throws IOException {
        Book typed =
                new Draft(Book.of(bakery)).set(new Book.Spot(0, 1, 1), "soon").book();
        Unsaved work = new Unsaved(
                store.document(),
                Optional.of(new DocumentFile(folder.resolve("a.swarmshop"), "1-2")),
                Optional.of(new Unsaved.Typing(typed, false)));
        Unsaved read = Unsaved.read(Files.writeString(folder.resolve("copy.swarmshop"), work.json()))
                .orElseThrow();
        assertThat(read.file()).isEqualTo(work.file());
        assertThat(read.typing()).isEqualTo(work.typing());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"version\": 1 | \"version\": 2 | pins, item 1, version: \"versions\" has only 1 instance",
                "\"value\": | \"provenBound\": 99, \"value\": | the bound is above the value of its own schedule",
                "\"by-hand\" | \"luck\" | kind: there is no kind \"luck\"",
                "\"population\": \"12\" | \"population\": \"-1\" | race, algorithms:"
            })
    void aDamagedWorkspaceIsRefusedWithItsPlace(String intact, String damaged, String refusal) throws IOException {
        store.apply(Edit.pin(found("Pin", "1 2 3 4 5")));
        store.apply(Edit.race(
                "", "", new RaceSetup(List.of(Contender.of(Methods.byId("ga"), Map.of("population", "12"))), 5000)));
        store.apply(Edit.instance(bakery, edited, List.of()));
        Path file = DocumentFile.write(folder.resolve("a.swarmshop"), store.document())
                .path();
        Files.writeString(file, Files.readString(file).replace(intact, damaged));
        assertThatThrownBy(() -> DocumentFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.swarmshop: line ")
                .hasMessageContaining(refusal);
    }

    private ExperimentDraft suggestion() {
        return ExperimentDraft.suggested(store.document().plan(), Methods.suiting(bakery));
    }

    private Schedule order(String text) {
        return TypedOrder.schedule(bakery, text);
    }

    private KeptResult found(String name, String order) {
        return KeptResult.of(name, bakery, order(order), Objective.MAKESPAN, Maker.only(Maker.Kind.BY_HAND));
    }

    private Document reread() {
        return DocumentFile.read(DocumentFile.write(folder.resolve("a.swarmshop"), store.document())
                        .path())
                .orElseThrow()
                .document();
    }
}
