package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Picture;

/** One part of a member's story, with a page for each key, place or operation. */
interface Chapter {
    /**
     * What is shown at one time.
     *
     * @param topic marks the lines of the pseudocode that are about it
     */
    record Page(String topic, String text, Picture picture) {}

    String title();

    /** What a page is about, such as "key". */
    default String pageNoun() {
        return "place";
    }

    default int pages() {
        return 1;
    }

    Page page(int number);
}
