package io.swarmshop.app.shell;

import io.swarmshop.app.session.Notices;
import io.swarmshop.app.session.Preferences;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.theme.Look;

/** What every feature of the window works with. */
public record Workbench(
        Session session,
        Selection selection,
        Notices notices,
        Preferences preferences,
        FilePicker files,
        Look look,
        Sheets sheets) {}
