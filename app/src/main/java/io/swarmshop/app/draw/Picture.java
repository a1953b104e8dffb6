package io.swarmshop.app.draw;

/** Something that can be painted at any size, on the screen or into a file. */
@FunctionalInterface
public interface Picture {
    Picture BLANK = (pen, width, height) -> {};

    void paint(Pen pen, double width, double height);
}
