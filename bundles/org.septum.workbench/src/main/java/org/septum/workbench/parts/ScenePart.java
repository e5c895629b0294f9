package org.septum.workbench.parts;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.septum.session.Problem;
import org.septum.workbench.actions.Action;
import org.septum.workbench.actions.Actions;
import org.septum.workbench.desk.Desk;
import org.septum.workbench.desk.Icons;

/** The 3D view, or a welcome while the model has no parts. */
public final class ScenePart {
  @PostConstruct
  void create(Composite parent, Desk desk, Actions actions) {
    StackLayout pages = new StackLayout();
    parent.setLayout(pages);
    Composite welcome = welcome(parent, desk, actions);
    Composite view = new Composite(parent, SWT.NONE);
    Layouts.column(view);
    new SceneControls(view, desk, actions);
    CLabel banner = new CLabel(view, SWT.NONE);
    banner.setImage(Icons.get("error"));
    banner.setMargins(8, 5, 8, 5);
    banner.addListener(SWT.MouseUp, event -> desk.show("problems"));
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(banner);
    Layouts.filling(new SceneCanvas(view, desk, actions));
    Desk.follow(
        parent,
        () -> {
          Optional<Problem> failure = desk.session.failure();
          banner.setText(
              failure.map(problem -> Desk.literal("Out of date: " + problem.message())).orElse(""));
          Layouts.include(banner, failure.isPresent());
          Composite page =
              desk.session.isSettled() && failure.isEmpty() && desk.session.partNames().isEmpty()
                  ? welcome
                  : view;
          if (pages.topControl != page) {
            pages.topControl = page;
            parent.layout();
          }
        },
        desk.session.changed);
  }

  private static Composite welcome(Composite parent, Desk desk, Actions actions) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(page);
    Composite middle = new Composite(page, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).applyTo(middle);
    GridLayoutFactory.fillDefaults().spacing(0, 14).applyTo(middle);
    Label title = new Label(middle, SWT.NONE);
    title.setText("Start a model");
    title.setFont(JFaceResources.getHeaderFont());
    new Label(middle, SWT.NONE).setText("Drop geometry files here. Parts may touch and overlap.");
    buttons(middle, desk, List.of(actions.files.imports, actions.parts.add, actions.files.open));
    Label examples = new Label(middle, SWT.NONE);
    examples.setText("Or look at an example");
    examples.setForeground(Desk.muted());
    buttons(middle, desk, actions.files.examples());
    return page;
  }

  private static void buttons(Composite parent, Desk desk, List<Action> actions) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
    actions.forEach(action -> action.asButton(row, desk));
  }
}
