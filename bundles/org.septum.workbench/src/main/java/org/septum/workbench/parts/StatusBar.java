package org.septum.workbench.parts;

import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.septum.session.Jobs;
import org.septum.session.Overview;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** The last message or else the model's size, the problems, and the job that runs. */
public final class StatusBar {
  private static final int POLL_MILLIS = 100;

  private final Desk desk;
  private final Label message;
  private final ProgressBar progress;
  private final ToolBar cancel;
  private final Runnable poll = this::refresh;

  @Inject
  public StatusBar(Composite parent, Desk desk) {
    this.desk = desk;
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 0).spacing(10, 0).applyTo(bar);
    message = new Label(bar, SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(50, SWT.DEFAULT)
        .applyTo(message);
    progress = new ProgressBar(bar, SWT.NONE);
    GridDataFactory.swtDefaults().hint(180, SWT.DEFAULT).applyTo(progress);
    cancel = new ToolBar(bar, SWT.FLAT);
    ToolItem stop = new ToolItem(cancel, SWT.PUSH);
    stop.setImage(Icons.get("stop"));
    stop.setToolTipText("Cancel");
    stop.addListener(SWT.Selection, event -> desk.session.jobs.cancelAll());
    Link problems = new Link(bar, SWT.NONE);
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(problems);
    problems.addListener(SWT.Selection, event -> desk.show("problems"));
    Desk.follow(
        bar,
        () -> {
          int count = desk.session.problems().size();
          problems.setText(
              count == 0
                  ? "No problems"
                  : "<a>" + Layouts.count(count, "problem", "problems") + "</a>");
        },
        desk.session.changed);
    Desk.follow(bar, poll, desk.said, desk.session.changed, desk.session.jobs.changed);
  }

  private void refresh() {
    if (message.isDisposed()) {
      return;
    }
    Optional<Jobs.Job> job = desk.session.jobs.current();
    Overview overview = desk.session.overview();
    message.setText(
        Desk.literal(
            job.map(each -> each.describe() + "…")
                .orElse(
                    !desk.message().isEmpty()
                        ? desk.message()
                        : Layouts.count(overview.model().parts().size(), "part", "parts")
                            + ", "
                            + Layouts.count(overview.scene().volumes().size(), "region", "regions")
                            + ", "
                            + Layouts.count(overview.contacts().size(), "contact", "contacts"))));
    progress.setVisible(job.isPresent());
    cancel.setVisible(job.isPresent());
    progress.setSelection((int) (100 * job.map(Jobs.Job::done).orElse(0.0)));
    desk.display.timerExec(job.isPresent() ? POLL_MILLIS : -1, poll);
  }
}
