package org.septum.model.spi;

import java.util.List;
import org.septum.model.Assembly;
import org.septum.model.diagnostic.Diagnostic;

/** A rule that every model is held to. What it finds is listed with Septum's own diagnostics. */
public interface Check extends Service {
  List<Diagnostic> run(Assembly assembly);
}
