/** The instance editor, and the grid in which it and the preview of a file show tables. */
@NullMarked
package io.swarmshop.app.editor;

import org.jspecify.annotations.NullMarked;
