package io.swarmshop.app.window;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.export.PictureFormat;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.plugin.internal.Starter;

/**
 * Tries what works in the jar but may break in the packaged application, where the code is a module: compiling a user's algorithm, the libraries behind each kind of picture, and the window.
 */
final class PackageTrial {
    private PackageTrial() {}

    public static void main(String[] args) {
        OwnAlgorithms.compile(new SourceFile("Trial.java", Starter.PSO.textFor("Trial.java")));
        for (PictureFormat format : PictureFormat.values())
            format.render(new Figure("Trial", "", Picture.BLANK, 100, 100));
        Rehearsal.main(args);
    }
}
