package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.table.Page;

/** A chapter of one page. */
record Leaf(String title, Page only) implements Chapter {
    Leaf(String title, String topic, String text, Picture picture) {
        this(title, new Page(topic, text, picture));
    }

    @Override
    public Page page(int number) {
        return only;
    }
}
