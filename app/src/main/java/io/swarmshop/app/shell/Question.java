package io.swarmshop.app.shell;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;

/** A short question laid over the window, with up to three answers. */
public final class Question {
    private final Dialogs dialogs;
    private final OverlayDialog dialog;

    /** {@code dismissal} is the answer that changes nothing. */
    public Question(Dialogs dialogs, String title, String text, String dismissal) {
        this.dialogs = dialogs;
        dialog = new OverlayDialog(title, dismissal);
        dialog.setBody(Nodes.paragraph(text));
        dialog.setPrefWidth(420);
    }

    /** Adds the answer that loses something, apart from the others. */
    public Question dropping(String answer, Runnable effect) {
        dialog.addAtLeft(answer("drop", answer, effect).button());
        return this;
    }

    /** Adds the answer that Enter gives, and asks. */
    public void confirming(String answer, Runnable effect) {
        dialog.confirmWith(answer("confirm", answer, effect));
        ask();
    }

    public void ask() {
        dialogs.show(dialog);
    }

    private Action answer(String id, String text, Runnable effect) {
        return new Action(id, text, () -> {
            dialog.close();
            effect.run();
        });
    }
}
