package org.septum.workbench.desk;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.septum.complex.Cell;
import org.septum.model.Assembly;
import org.septum.model.spi.Workspace;
import org.septum.session.Item;
import org.septum.session.text.ModelText;

/** What plug-ins see of the desk. */
public record SharedWorkspace(Desk desk) implements Workspace {
  @Override
  public <T> void ask(Function<Assembly, T> question, Consumer<T> answer) {
    desk.session.ask(question, answer);
  }

  @Override
  public Runnable listen(Runnable listener) {
    // A listener that throws must not keep the window's own from their turn.
    Runnable apart = () -> desk.displayThread.execute(listener);
    List<Runnable> stops =
        List.of(desk.session.changed.listen(apart), desk.stage.selected.listen(apart));
    return () -> stops.forEach(Runnable::run);
  }

  @Override
  public List<Cell> selection() {
    return desk.stage.cells();
  }

  @Override
  public void select(List<? extends Cell> cells) {
    desk.stage.select(cells.stream().map(Item.Picked::new).toList());
  }

  @Override
  public void edit(String description, UnaryOperator<String> change) {
    desk.edit(description, text -> new ModelText(change.apply(text.toString())));
  }
}
