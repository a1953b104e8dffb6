package io.swarmshop.app.shell;

import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Nodes;

/** A short question laid over the window, with up to three answers. */
public final class Question {
    private final Sheets sheets;
    private final Sheet sheet;

    /** {@code dismissal} is the answer that changes nothing. */
    public Question(Sheets sheets, String title, String text, String dismissal) {
        this.sheets = sheets;
        sheet = new Sheet(title, dismissal);
        sheet.setBody(Nodes.paragraph(text));
        sheet.setPrefWidth(420);
    }

    /** Adds the answer that loses something, apart from the others. */
    public Question dropping(String answer, Runnable effect) {
        sheet.addAtLeft(answer("drop", answer, effect).button());
        return this;
    }

    /** Adds the answer that Enter gives, and asks. */
    public void confirming(String answer, Runnable effect) {
        sheet.confirmWith(answer("confirm", answer, effect));
        ask();
    }

    public void ask() {
        sheets.show(sheet);
    }

    private Action answer(String id, String text, Runnable effect) {
        return new Action(id, text, () -> {
            sheet.close();
            effect.run();
        });
    }
}
