/** The user's work as one immutable value, the store that owns it, and its file. Nothing here needs JavaFX. */
package io.swarmshop.app.document;
