package io.swarmshop.app.lessons;

import io.swarmshop.app.session.Preferences;
import io.swarmshop.lesson.Lesson;
import java.util.Optional;

/** How far each lesson has been taken, kept between starts. */
record LessonProgress(Preferences preferences) {
    private static final String DONE = "done";
    private static final String OFFERED = "lessons-offered";

    /** A finished lesson starts over. */
    int pageOf(Lesson lesson) {
        return (int) Math.min(
                lesson.pages().size() - 1,
                preferences.number(keyOf(lesson.id())).orElse(0.0));
    }

    /** Going through a finished lesson again leaves it finished. */
    void reach(Lesson lesson, int page) {
        if (!isDone(lesson.id())) preferences.set(keyOf(lesson.id()), page);
        stopOffering();
    }

    void finish(Lesson lesson) {
        preferences.set(keyOf(lesson.id()), DONE);
    }

    /** To follow a lesson's title. */
    String markOf(String id) {
        return isDone(id)
                ? "  ✓"
                : preferences
                        .number(keyOf(id))
                        .filter(page -> page > 0)
                        .map(page -> "  (page " + (page.intValue() + 1) + ")")
                        .orElse("");
    }

    boolean isOffering() {
        return preferences.text(OFFERED).isEmpty();
    }

    void stopOffering() {
        if (isOffering()) preferences.set(OFFERED, true);
    }

    private boolean isDone(String id) {
        return preferences.text(keyOf(id)).equals(Optional.of(DONE));
    }

    private static String keyOf(String id) {
        return "lesson." + id;
    }
}
