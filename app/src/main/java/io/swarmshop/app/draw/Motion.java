package io.swarmshop.app.draw;

/** A picture that moves into place when it is first shown. Painted as it is, it shows the end. */
public interface Motion extends Picture {
    /** From 0 at the start to 1 at the end. */
    Picture at(double progress);

    @Override
    default void paint(Pen pen, double width, double height) {
        at(1).paint(pen, width, height);
    }
}
