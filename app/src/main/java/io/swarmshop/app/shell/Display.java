package io.swarmshop.app.shell;

import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.theme.Look;

/** What the views show, what is selected in them, and how they look. */
public record Display(Session session, Selection selection, Look look, Presentation presentation) {}
