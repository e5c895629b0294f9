package org.septum.model.spi;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.septum.complex.Cell;
import org.septum.model.Assembly;

/**
 * The workbench's model, for a plug-in's view or menu to have injected. Use it on the display
 * thread.
 */
public interface Workspace {
  /**
   * Asks the assembly something off the display thread, and answers on it. There is no answer if
   * the model has changed meanwhile.
   */
  <T> void ask(Function<Assembly, T> question, Consumer<T> answer);

  /** Calls a listener whenever the model or the selection changes, until the result is run. */
  Runnable listen(Runnable listener);

  List<Cell> selection();

  void select(List<? extends Cell> cells);

  /** Changes the model file's text, as one step that can be undone. */
  void edit(String description, UnaryOperator<String> change);
}
