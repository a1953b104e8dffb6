package io.swarmshop.app.document;

import io.swarmshop.edit.History;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.Optional;

/**
 * A document with the edits that led to it, and those that were undone. Undo takes back what the user did, never what
 * was found: results stay, and so does a run that the edit did not replace.
 */
record UndoHistory(History<Step> steps) {
    /** An edit, and the document as it last stood after it. */
    record Step(String name, String slider, boolean replacedRun, Document document) {
        Step with(Document changed) {
            return new Step(name, slider, replacedRun, changed);
        }
    }

    static UndoHistory of(Document first) {
        return new UndoHistory(History.of(new Step("", "", false, first)));
    }

    Document now() {
        return steps.now().document();
    }

    UndoHistory then(Edit edit) {
        Document before = now();
        Document after = edit.change().apply(before);
        boolean replacesRun = after.run().number() != before.run().number();
        boolean givesUpRun = replacesRun && before.run().isWorthComingBackTo();
        if (after.hasWorkOf(before) && !givesUpRun) return amended(after);
        Step last = steps.now();
        boolean sameDrag = !edit.slider().isEmpty()
                && edit.slider().equals(last.slider())
                && edit.name().equals(last.name())
                && replacesRun == last.replacedRun()
                && !givesUpRun
                && !steps.canRedo();
        return sameDrag
                ? amended(after)
                : new UndoHistory(steps.then(new Step(edit.name(), edit.slider(), replacesRun, after)));
    }

    /** With another document in the same place of the history. */
    UndoHistory amended(Document changed) {
        return new UndoHistory(new History<>(steps.now().with(changed), steps.past(), steps.future()));
    }

    Optional<String> undoName() {
        return steps.canUndo() ? Optional.of(steps.now().name()) : Optional.empty();
    }

    Optional<String> redoName() {
        return steps.canRedo() ? Optional.of(steps.redo().now().name()) : Optional.empty();
    }

    UndoHistory undo() {
        return steps.canUndo() ? across(steps.now(), new UndoHistory(steps.undo())) : this;
    }

    UndoHistory redo() {
        return steps.canRedo() ? across(steps.redo().now(), new UndoHistory(steps.redo())) : this;
    }

    private UndoHistory across(Step edit, UndoHistory arrived) {
        Document left = edit.replacedRun() ? now().settled() : now();
        Document there = arrived.now();
        Document joined = there.withResults(there.results().withFindsOf(left.results(), there.instance()));
        return arrived.amended(
                edit.replacedRun() ? joined : joined.withRun(left.run()).withSliders(slidersAfter(edit, left, there)));
    }

    /** Sliders that were moved in mid-run belong to the run, which goes on. */
    private static Settings slidersAfter(Step edit, Document left, Document there) {
        Settings sliders = left.plan().settings();
        for (Parameter each : sliders.parameters()) {
            if (each.id().equals(edit.slider()))
                sliders = sliders.with(each, there.plan().settings().number(each));
        }
        return sliders;
    }
}
