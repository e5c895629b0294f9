package example.ibeam;

import jakarta.inject.Inject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.List;
import org.septum.model.spi.Workspace;

/** Shows the bill of materials, and follows the model. */
public final class MassView {
  @Inject
  public MassView(Composite parent, Workspace workspace) {
    List masses = new List(parent, SWT.V_SCROLL);
    Runnable refresh =
        () ->
            workspace.ask(
                BillOfMaterials::lines,
                lines -> {
                  if (!masses.isDisposed()) {
                    masses.setItems(lines.lines().toArray(String[]::new));
                  }
                });
    Runnable stop = workspace.listen(refresh);
    masses.addListener(SWT.Dispose, event -> stop.run());
    refresh.run();
  }
}
