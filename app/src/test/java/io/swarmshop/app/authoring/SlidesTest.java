package io.swarmshop.app.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.app.export.Paper;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.lesson.Lessons;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SlidesTest {
    @Tag("sweep")
    @Test
    void everyBundledLessonHasASlideForEachPage() throws IOException {
        for (Lessons.Entry entry : Lessons.entries()) {
            Lesson lesson = entry.load();
            try (PDDocument pdf = Loader.loadPDF(Slides.pdfOf(lesson, lesson.title(), Paper.A4))) {
                assertThat(pdf.getNumberOfPages())
                        .as(entry.id())
                        .isEqualTo(lesson.pages().size());
            }
        }
    }

    @Test
    void aSlideThatAsksKeepsItsAnswer() throws IOException {
        Lesson lesson = Lessons.find("rules");
        try (PDDocument pdf = Loader.loadPDF(
                Slides.pdfOf(new Lesson("", "", "", lesson.pages().subList(0, 2)), "Rules", Paper.LETTER))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Will it get", "Hidden until")
                    .doesNotContain("No search can", "ptim");
        }
    }
}
