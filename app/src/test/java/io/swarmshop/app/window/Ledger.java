package io.swarmshop.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Notices;
import io.swarmshop.edit.internal.Carryover;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The random user's own list of what it has made and seen found, against which the window and its files are held. */
final class Ledger {
    /** For a plan that an edit has retimed, which must be there whatever its value. */
    private static final long ANY_VALUE = Long.MAX_VALUE;

    private static final class Account {
        /** The best seen, for each version of the instance and each objective. */
        final Map<Instance, Map<Objective, Long>> found = new HashMap<>();
        /** What was there at the opening, or has been seen in a file since. */
        final Set<Object> safe = new HashSet<>();

        Holdings last;

        Account(Holdings opened) {
            last = opened;
            safe.addAll(opened.made());
        }

        Map<Objective, Long> foundFor(Instance instance) {
            return found.computeIfAbsent(instance, any -> new HashMap<>());
        }
    }

    private final Workbench bench;
    private final Map<Object, Account> accounts = new HashMap<>();
    private Object open;
    private Notices.Notice lastNotice = Notices.NONE;
    private Optional<Frame> lastFrame = Optional.empty();
    private boolean wasAtRest;

    Ledger(Workbench bench) {
        this.bench = bench;
        open = Holdings.documentIn(bench);
        accounts.put(open, new Account(Holdings.in(bench)));
    }

    /** {@code mayDrop} says that a question was asked, and {@code wasExercise} that a schedule made by hand was a lesson's. */
    void check(boolean atRest, boolean closed, boolean mayDrop, boolean wasExercise) {
        Object document = Holdings.documentIn(bench);
        Holdings now = Holdings.in(bench);
        Account left = accounts.get(open);
        noteSaving(left, atRest && wasAtRest && document.equals(open));
        if (!mayDrop && (closed || (!document.equals(open) && !Holdings.waits(open, bench))))
            requireSafe(left, now, wasExercise);
        if (closed && !mayDrop)
            accounts.forEach((each, account) -> {
                if (!each.equals(open) && Holdings.waits(each, bench)) requireSafe(account, now, false);
            });
        Account account = accounts.computeIfAbsent(document, any -> new Account(now));
        if (!document.equals(open))
            assertThat(now.made()).as("the work that was given back").isEqualTo(account.last.made());
        followEdit(account, now);
        if (!closed) requireFound(account, now, "the window");
        noteFinds(account, now, document.equals(open));
        account.last = now;
        open = document;
        wasAtRest = atRest;
    }

    private void noteSaving(Account account, boolean isCertain) {
        Notices.Notice notice = bench.notices().current().getValue();
        boolean isNew = !notice.equals(lastNotice);
        lastNotice = notice;
        if (!isNew || !notice.text().startsWith("Saved ")) return;
        if (!notice.text().endsWith(WorkspaceJson.EXTENSION)) {
            // It may have been the instance, in any format.
            account.safe.add(account.last.instance());
            return;
        }
        Holdings file = Holdings.in(Path.of(notice.text().substring("Saved ".length())));
        account.safe.addAll(file.made());
        if (isCertain) requireFound(account, file, "the file");
    }

    private static void requireSafe(Account account, Holdings next, boolean wasExercise) {
        Set<Object> lost = account.last.made();
        lost.removeAll(account.safe);
        if (wasExercise) {
            account.last.mine().map(Holdings::contentOf).ifPresent(lost::remove);
            lost.removeAll(next.made());
        }
        assertThat(lost).as("unsaved work that vanished without a question").isEmpty();
    }

    private static void followEdit(Account account, Holdings now) {
        Holdings before = account.last;
        if (account.found.containsKey(now.instance()) || before.searched().isEmpty()) return;
        if (Carryover.of(before.instance(), before.searched().get(0), now.instance())
                .schedule()
                .isPresent())
            account.foundFor(before.instance()).keySet().forEach(objective -> account.foundFor(now.instance())
                    .put(objective, ANY_VALUE));
    }

    private static void requireFound(Account account, Holdings held, String place) {
        account.foundFor(held.instance()).forEach((objective, value) -> {
            if (held.best(objective).stream().noneMatch(best -> best <= value))
                throw new AssertionError(place + " has lost "
                        + (value == ANY_VALUE
                                ? "the plan from before an edit"
                                : "the " + objective.id() + " " + objective.format(value) + " that was found"));
        });
    }

    /** The picture of another document's run stays on screen for a moment, and does not count. */
    private void noteFinds(Account account, Holdings now, boolean sameDocument) {
        Optional<Frame> frame = bench.session().frame();
        if (!sameDocument) lastFrame = frame;
        frame.filter(shown -> lastFrame.filter(shown::continues).isEmpty())
                .filter(shown -> shown.plan().instance().equals(now.instance())
                        && (shown.snapshot().step() > 0 || shown.snapshot().isFinal()))
                .ifPresent(shown -> account.foundFor(now.instance())
                        .merge(shown.objective(), shown.snapshot().best().value(), Math::min));
    }
}
