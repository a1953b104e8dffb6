package io.swarmshop.app.lessons;

/** What Page Down and Page Up do. */
public interface Clicker {
    void next();

    void back();
}
