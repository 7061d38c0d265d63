package org.morphosim.visualizer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTEvent;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.AWTEventListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JList;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** Works a window with the real mouse and keyboard. */
final class RobotDriver {
  private final Robot robot = new Robot();

  RobotDriver() throws AWTException {
    robot.setAutoDelay(8);
  }

  static <T> T onSwing(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, SwingUtilities::invokeLater).join();
  }

  /**
   * Waits for something to come true. The limit only keeps a broken window from hanging the run.
   */
  void await(String what, BooleanSupplier condition) {
    for (int tries = 0; tries < 1500 && !onSwing(condition::getAsBoolean); tries++) {
      robot.delay(20);
    }
    assertThat(onSwing(condition::getAsBoolean)).as(what).isTrue();
  }

  /** The showing component with this name, in any window. */
  <T extends Component> T find(String name, Class<T> type) {
    return find(type, component -> name.equals(component.getName()));
  }

  <T extends Component> T find(Class<T> type, Predicate<T> test) {
    Supplier<Optional<T>> search =
        () ->
            Stream.of(Window.getWindows())
                .flatMap(RobotDriver::tree)
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(test)
                .findFirst();
    await("a " + type.getSimpleName(), () -> search.get().isPresent());
    return onSwing(search).orElseThrow();
  }

  void click(String name) {
    click(find(name, Component.class));
  }

  void click(Component target) {
    drag(target, target.getWidth() / 2, target.getWidth() / 2, InputEvent.BUTTON1_DOWN_MASK);
  }

  /** Presses at one x and lets go at another, halfway down the component. */
  void drag(Component target, int from, int to, int button) {
    int y = target.getHeight() / 2;
    drag(target, button, new Point(from, y), new Point(to, y));
  }

  /** Presses at the first pixel of a component, passes the others and lets go at the last. */
  void drag(Component target, int button, Point... path) {
    Point corner = onSwing(target::getLocationOnScreen);
    List<MouseEvent> seen = new ArrayList<>();
    AWTEventListener listener = event -> seen.add((MouseEvent) event);
    Toolkit toolkit = Toolkit.getDefaultToolkit();
    toolkit.addAWTEventListener(
        listener, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
    try {
      robot.mouseMove(corner.x + path[0].x, corner.y + path[0].y);
      robot.mousePress(button);
      for (int i = 1; i < path.length; i++) {
        Point next = new Point(corner.x + path[i].x, corner.y + path[i].y);
        robot.mouseMove(next.x, next.y);
        // Moves that wait in the queue together would be merged into one.
        await("a move", () -> seen.stream().anyMatch(e -> e.getLocationOnScreen().equals(next)));
      }
      robot.mouseRelease(button);
      await("a release", () -> seen.stream().anyMatch(e -> e.getID() == MouseEvent.MOUSE_RELEASED));
    } finally {
      toolkit.removeAWTEventListener(listener);
    }
  }

  /** Opens a drop-down list, and clicks the item with this text. */
  void select(String name, String item) {
    JComboBox<?> box = find(name, JComboBox.class);
    click(box);
    JList<?> list = find(JList.class, any -> true);
    int index =
        IntStream.range(0, box.getItemCount())
            .filter(i -> box.getItemAt(i).toString().equals(item))
            .findFirst()
            .orElseThrow();
    Rectangle place = onSwing(() -> list.getCellBounds(index, index));
    drag(list, InputEvent.BUTTON1_DOWN_MASK, new Point(place.x + 10, (int) place.getCenterY()));
    await(item, () -> box.getSelectedIndex() == index && !list.isShowing());
  }

  /** Waits until a pixel of a component has a colour on the screen. */
  void awaitColour(Component target, Point pixel, Color colour) {
    await(
        colour + " at " + pixel,
        () -> {
          Point corner = target.getLocationOnScreen();
          return robot.getPixelColor(corner.x + pixel.x, corner.y + pixel.y).equals(colour);
        });
  }

  void scroll(int notches) {
    robot.mouseWheel(notches);
  }

  /** Types over a box's text, and presses Enter. */
  void enter(String name, String text) {
    type(name, text + "\n");
  }

  /** Types digits, points, minus signs and small letters over a box's text. */
  void type(String name, String text) {
    JTextField box = find(name, JTextField.class);
    click(box);
    await("the focus", box::isFocusOwner);
    CompletableFuture.runAsync(box::selectAll, SwingUtilities::invokeLater).join();
    text.chars()
        .map(KeyEvent::getExtendedKeyCodeForChar)
        .forEach(
            key -> {
              robot.keyPress(key);
              robot.keyRelease(key);
            });
  }

  /** Answers the file dialog that is open. */
  void choose(Path file) {
    JFileChooser chooser = find(JFileChooser.class, any -> true);
    SwingUtilities.invokeLater(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
    await("the dialog to close", () -> !chooser.isShowing());
  }

  /** The pixels of a component as they are on the screen. */
  int[] look(Component target) {
    robot.waitForIdle();
    BufferedImage image =
        robot.createScreenCapture(new Rectangle(target.getLocationOnScreen(), target.getSize()));
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static Stream<Component> tree(Component root) {
    return Stream.concat(
        Stream.of(root),
        root instanceof Container parent
            ? Stream.of(parent.getComponents()).flatMap(RobotDriver::tree)
            : Stream.empty());
  }
}
