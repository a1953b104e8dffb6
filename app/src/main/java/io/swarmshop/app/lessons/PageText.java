package io.swarmshop.app.lessons;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Glossary;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Shortcuts;
import io.swarmshop.app.controls.Toolbars;
import io.swarmshop.lesson.Lesson;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A page's lines: what it says, the question or else the task, and what to notice. */
final class PageText extends VBox {
    PageText(PageWork exercise, ObservableValue<Boolean> presented) {
        Lesson.Page page = exercise.page;
        setId("lesson-page");
        setSpacing(2);
        getChildren().add(Glossary.explaining(Nodes.paragraph(Shortcuts.HERE.inText(page.say()))));
        page.question().ifPresent(question -> getChildren()
                .add(Nodes.shownWhen(
                        exercise.settled.not().and(exercise.asked),
                        line(
                                "Predict",
                                Nodes.section(
                                        Nodes.paragraph(Shortcuts.HERE.inText(question.text())),
                                        choices(exercise, question))))));
        // The task and the answer are read against the question, so that stays in sight.
        page.question().ifPresent(question -> getChildren()
                .add(Nodes.shownWhen(
                        exercise.settled, line("Asked", Nodes.paragraph(Shortcuts.HERE.inText(question.text()))))));
        if (!page.task().isEmpty())
            getChildren()
                    .add(Nodes.shownWhen(
                            exercise.settled,
                            line("Try", Glossary.explaining(Nodes.paragraph(Shortcuts.HERE.inText(page.task()))))));
        if (!exercise.hasNotice()) return;

        Label notice = Glossary.explaining(Nodes.paragraph(exercise.notice.map(Shortcuts.HERE::inText)));
        notice.setId("lesson-notice");
        Button reveal = Nodes.styled(
                new Action("lesson-reveal", "Try it first, or show it now", exercise::release).button(),
                Styles.FLAT,
                "lesson-link");
        Label hint = Nodes.paragraph(exercise.hint.map(Shortcuts.HERE::inText));
        hint.setId("lesson-hint");
        getChildren()
                .add(Nodes.shownWhen(
                        // On a projector the line waits until it has something to say.
                        presented.flatMap(on -> on ? exercise.notice.isNotEmpty() : exercise.settled),
                        line(
                                "Notice",
                                new VBox(
                                        notice,
                                        Nodes.shownWhen(
                                                exercise.hint.isNotEmpty().and(exercise.notice.isEmpty()), hint),
                                        Nodes.shownWhen(exercise.notice.isEmpty(), reveal)))));
    }

    private static Node choices(PageWork exercise, Lesson.Question question) {
        FlowPane buttons = Nodes.styled(new FlowPane(), "lesson-choices");
        for (Lesson.Choice choice : question.choices())
            buttons.getChildren()
                    .add(new Action(
                                    "lesson-choice-" + (buttons.getChildren().size() + 1),
                                    choice.text(),
                                    () -> exercise.predict(choice))
                            .button());
        buttons.getChildren()
                .add(Nodes.styled(new Action("lesson-skip", "Skip", exercise::settle).button(), Styles.FLAT));
        return Toolbars.oneStop(buttons);
    }

    private static Node line(String lead, Node words) {
        return new HBox(Nodes.styled(new Label(lead), "heading", "lesson-lead"), Nodes.growing(words));
    }
}
