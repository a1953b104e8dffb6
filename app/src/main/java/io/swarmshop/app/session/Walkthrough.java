package io.swarmshop.app.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** The place in Explain or in a rule's working: which stage is open, and which of its pages. The pane says what there is. */
public final class Walkthrough {
    /** If it {@code isWorking}, its pages are a rule's steps, each of which is worth a stop. */
    public record Stage(String title, int pages, boolean isWorking) {}

    private static final int LAST = Integer.MAX_VALUE;
    /** Of a longer working, a clicker shows the first steps and the last. */
    private static final int LONGEST_WALK = 24;

    private static final int WALKED_OF_LONGER = 8;
    private static final long NANOS_A_STEP = 1_200_000_000;
    private static final long LONGEST_PLAY_NANOS = 20_000_000_000L;

    private final IntegerProperty moves = new SimpleIntegerProperty();
    private final IntegerProperty looks = new SimpleIntegerProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final Map<String, Integer> pageByStage = new HashMap<>();
    private List<Stage> stages = List.of();
    private int opening;
    private String wanted = "";
    private boolean startsAtEnd = true;
    private boolean isReady;
    private Optional<Runnable> waiting = Optional.empty();
    private long nextStepAt;
    private long step;
    private Optional<Long> outdatedStep = Optional.empty();

    /** Changes when the user, and not a new page, has moved. */
    public ObservableValue<Number> looksProperty() {
        return looks;
    }

    void noteLook() {
        looks.set(looks.get() + 1);
    }

    /** Changes with every move. */
    public ObservableValue<Number> movesProperty() {
        return moves;
    }

    public ObservableValue<Boolean> playingProperty() {
        return playing;
    }

    /** {@code isCurrent} is false while a newer story is being made. */
    public void describe(List<Stage> told, int first, long ofStep, boolean isCurrent) {
        stages = told;
        opening = first;
        step = ofStep;
        isReady = isCurrent && !told.isEmpty() && !outdatedStep.equals(Optional.of(ofStep));
        if (!isReady || outdatedStep.isEmpty()) return;
        outdatedStep = Optional.empty();
        wanted = told.get(0).title();
    }

    public boolean isReady() {
        return isReady;
    }

    /** The run is taking a step. Its story is waited for, and opens on its first stage. */
    public void expectNextStep() {
        outdatedStep = Optional.of(step);
        isReady = false;
    }

    /** Keeps one command for when the story has arrived. */
    public void whenReady(Runnable command) {
        waiting = Optional.of(command);
    }

    /** For another run: at the stage of that title, and a working at its end, which is the result, or at its first step. */
    public void begin(String stage, boolean atEnd) {
        wanted = stage;
        startsAtEnd = atEnd;
        pageByStage.clear();
        outdatedStep = Optional.empty();
        waiting = Optional.empty();
        playing.set(false);
        moved();
    }

    /** The index of the open stage. */
    public int stage() {
        return IntStream.range(0, stages.size())
                .filter(index -> stages.get(index).title().equalsIgnoreCase(wanted))
                .findFirst()
                .orElse(opening);
    }

    public String title() {
        return wanted;
    }

    public int page() {
        return open().map(stage -> Math.min(
                        stage.pages() - 1,
                        pageByStage.getOrDefault(stage.title(), stage.isWorking() && startsAtEnd ? LAST : 0)))
                .orElse(0);
    }

    public void open(String stage) {
        wanted = stage;
        moved();
    }

    public void turnTo(int page) {
        open().ifPresent(stage -> pageByStage.put(stage.title(), Math.max(0, Math.min(stage.pages() - 1, page))));
        moved();
    }

    public void turnToEnd() {
        playing.set(false);
        turnTo(LAST);
    }

    /** The next step of a working, and after the last the first again. */
    public void step() {
        playing.set(false);
        turnTo(isAtLastPage() ? 0 : page() + 1);
    }

    public void togglePlay() {
        if (!playing.get() && isAtLastPage()) turnTo(0);
        nextStepAt = System.nanoTime() + nanosAStep();
        playing.set(!playing.get());
    }

    /** Goes to a working's next step, or else to the next stage. Returns false at the end. */
    public boolean forward() {
        Optional<Stage> working = open().filter(Stage::isWorking);
        if (working.isPresent() && !isAtLastPage())
            turnTo(working.get().pages() > LONGEST_WALK && page() + 1 >= WALKED_OF_LONGER ? LAST : page() + 1);
        else if (stage() + 1 < stages.size()) open(stages.get(stage() + 1).title());
        else return false;
        return true;
    }

    /** The way back from {@link #forward}. Returns false at the start. */
    public boolean back() {
        Optional<Stage> working = open().filter(Stage::isWorking);
        if (working.isPresent() && page() > 0)
            turnTo(working.get().pages() > LONGEST_WALK && isAtLastPage() ? WALKED_OF_LONGER - 1 : page() - 1);
        else if (stage() > 0) open(stages.get(stage() - 1).title());
        else return false;
        return true;
    }

    /** Called once for each frame of the window. */
    public void pulse(long now) {
        if (isReady && waiting.isPresent()) {
            Runnable command = waiting.get();
            waiting = Optional.empty();
            command.run();
        }
        if (!playing.get() || !isReady || now - nextStepAt < 0) return;
        nextStepAt = now + nanosAStep();
        turnTo(page() + 1);
        if (isAtLastPage()) playing.set(false);
    }

    private long nanosAStep() {
        return Math.min(
                NANOS_A_STEP, LONGEST_PLAY_NANOS / open().map(Stage::pages).orElse(1));
    }

    private boolean isAtLastPage() {
        return open().filter(stage -> page() + 1 < stage.pages()).isEmpty();
    }

    private Optional<Stage> open() {
        return stages.isEmpty() ? Optional.empty() : Optional.of(stages.get(stage()));
    }

    private void moved() {
        moves.set(moves.get() + 1);
    }
}
