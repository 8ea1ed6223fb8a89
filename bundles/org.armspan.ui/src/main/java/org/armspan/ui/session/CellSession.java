package org.armspan.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.armspan.cell.Cell;
import org.armspan.cell.Robot;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.key.CellKeys;
import org.armspan.io.InputException;
import org.armspan.io.key.Entry;
import org.armspan.ui.scene.PosedRobot;
import org.armspan.ui.scene.Shapes;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** An open cell: all that its editor and the views show. */
public final class CellSession {
  /** Told of changes, soon after them and several at once. */
  public interface Listener {
    void changed(Set<Aspect> aspects);
  }

  /** Something that the user asks for, and that may be refused. */
  public interface Request {
    void run() throws InputException;
  }

  /** A line below the 3D view. */
  public record Notice(boolean refusal, String heading, String text) {}

  /** What another bundle keeps for one open cell. */
  public interface Attachment {
    /** Ends its work, as the cell is closed. */
    void close();
  }

  private final Display display = Display.getCurrent();
  private final List<Listener> listeners = new ArrayList<>();
  private final Set<Aspect> untold = EnumSet.noneOf(Aspect.class);
  private final Shapes shapes = new Shapes();
  private final SolutionFinder inspector = new SolutionFinder(() -> tell(Aspect.POSTURE));
  private final Jog jog = new Jog(() -> tell(Aspect.POSTURE));
  private final ChosenComponents components = new ChosenComponents(this);
  private final Hidden hidden = new Hidden(() -> tell(Aspect.VIEW));
  private final Layout layout = new Layout(this);
  private final ViewOverlays overlays = new ViewOverlays(() -> tell(Aspect.OVERLAYS));
  private final Map<Class<?>, Attachment> attachments = new HashMap<>();
  private final IPropertyChangeListener preferences = event -> tell(Aspect.VIEW);
  private final Document document;
  private final Checker checker;
  private LazyCheck lazyCheck;
  private Optional<PickMode> pickMode = Optional.empty();
  private Optional<Notice> notice = Optional.empty();
  private boolean ready;
  private boolean open = true;

  /** Starts with an empty cell that cannot be edited, until {@link #begin}. */
  public CellSession(Path file) {
    Draft empty = Draft.empty(file);
    lazyCheck = new LazyCheck(empty);
    document = new Document(empty, shapes, this::follow);
    checker = new Checker(empty, () -> tell(Aspect.VERDICTS));
    Options.store().addPropertyChangeListener(preferences);
  }

  public void begin(Draft first) {
    ready = true;
    document.become(first);
  }

  /** Whether the cell has been read. */
  public boolean isReady() {
    return ready;
  }

  public boolean isOpen() {
    return open;
  }

  public Document document() {
    return document;
  }

  public Draft draft() {
    return document.draft();
  }

  public Entry root() {
    return draft().root();
  }

  public Cell cell() {
    return draft().cell();
  }

  public List<Item> selection() {
    return document.selection();
  }

  public List<Item> selected(Kind kind) {
    return selection().stream().filter(item -> item.kind() == kind).toList();
  }

  /** The selected targets, and the chosen place of a selected pattern. That is not in the file. */
  public List<Item> selectedTargets() {
    return Stream.concat(selected(Kind.TARGET).stream(), document.place().stream()).toList();
  }

  /**
   * The selected robot, that of the selected tool, target or program, the jogged one, or the first.
   */
  public Optional<Item> currentRobot() {
    Stream<String> served =
        Stream.concat(
            selectedTargets().stream()
                .map(item -> cell().robotFor(cell().targets().get(item.index())).name()),
            selection().stream()
                .flatMap(item -> item.within(Kind.PROGRAM).stream())
                .map(item -> cell().programs().get(item.index()).robot()));
    return selection().stream()
        .flatMap(item -> item.within(Kind.ROBOT).stream())
        .findFirst()
        .or(
            () ->
                Stream.concat(served, jog.posing().map(posing -> posing.robot().name()).stream())
                    .findFirst()
                    .flatMap(name -> Item.named(root(), Kind.ROBOT, name)))
        .or(() -> Item.all(root(), Kind.ROBOT).stream().findFirst());
  }

  /**
   * The selected target's posture, unless the arm would hide the surface that is being aimed at.
   */
  public Optional<PostureDetails> details() {
    return inspector
        .shown()
        .filter(any -> pickMode.filter(own -> own.aim().isOnObstacles()).isEmpty())
        .filter(layout::admits);
  }

  /** The robot that is jogged, is at the selected target, or holds the selected tool. */
  public Optional<PosedRobot> posing() {
    Optional<PosedRobot> holding =
        selection().stream()
            .flatMap(item -> item.within(Kind.TOOL).stream())
            .findFirst()
            .map(
                tool -> {
                  Robot robot = cell().robots().get(tool.outermost().index());
                  return new PosedRobot(
                      robot,
                      robot.mounted(robot.tools().get(tool.index())),
                      robot.restPosture(),
                      Set.of());
                });
    return jog.posing()
        .or(() -> details().map(PostureDetails::posing))
        .flatMap(posing -> posing.in(cell()))
        .or(() -> holding);
  }

  /** Where a jog would start: in the posture that is drawn, or where the current robot last was. */
  public Optional<PosedRobot> startOfJog() {
    return overlays
        .still()
        .flatMap(ViewOverlays.Still::posing)
        .flatMap(shown -> shown.in(cell()))
        .or(this::posing)
        .or(() -> currentRobot().map(item -> jog.resumed(cell().robots().get(item.index()))));
  }

  /** Starts to jog, or goes on with it, in a posture. */
  public void jog(PosedRobot posing) {
    jog(
        posing,
        overlays.still().map(ViewOverlays.Still::cell).orElseGet(layout::cell).axisValues());
  }

  /** The same, with the external axes at some values. */
  public void jog(PosedRobot posing, Map<String, Double> axes) {
    setPickMode(Optional.empty());
    Jog.targetSelectedIn(this).ifPresent(jog::setOrigin);
    document.select(List.of());
    overlays.endStill();
    jog.setAxes(axes);
    jog.set(cell(), posing);
  }

  public Shapes shapes() {
    return shapes;
  }

  public Checker checker() {
    return checker;
  }

  public SolutionFinder inspector() {
    return inspector;
  }

  public Jog jog() {
    return jog;
  }

  public ChosenComponents components() {
    return components;
  }

  public Hidden hidden() {
    return hidden;
  }

  public Layout layout() {
    return layout;
  }

  public ViewOverlays overlays() {
    return overlays;
  }

  /** The session's one attachment of a class, which is made when it is first asked for. */
  public <T extends Attachment> T attachment(Class<T> type, Function<CellSession, T> maker) {
    if (!attachments.containsKey(type)) {
      attachments.put(type, maker.apply(this));
    }
    return type.cast(attachments.get(type));
  }

  public Optional<PickMode> pickMode() {
    return pickMode;
  }

  public void setPickMode(Optional<PickMode> next) {
    pickMode = next;
    notice = Optional.empty();
    next.ifPresent(any -> jog.stop());
    next.ifPresent(any -> overlays.endStill());
    tell(Aspect.VIEW);
  }

  /** What came of the user's last request, until the next change. */
  public Optional<Notice> notice() {
    return notice;
  }

  /** Says that something is done which the window would not show otherwise. */
  public void report(String heading, String text) {
    notice = Optional.of(new Notice(false, heading, text));
    tell(Aspect.VIEW);
  }

  /** Carries out a request, or shows why it is refused. */
  public void request(Request request) {
    try {
      request.run();
    } catch (InputException e) {
      notice = Optional.of(new Notice(true, "Not done", String.valueOf(e.getMessage())));
      tell(Aspect.VIEW);
    }
  }

  /** Makes an edit that reads no file, or shows why it is refused. */
  public void edit(String label, Edit edit) {
    request(() -> document.apply(label, edit));
  }

  /** Checks the present draft, as after a cancel. */
  public void check() {
    checker.check(lazyCheck);
  }

  /** Checks the cell again with the plug-ins that are installed now. */
  public void takeUpPlugIns() {
    lazyCheck = new LazyCheck(draft());
    check();
    follow(Aspect.SELECTION);
    tell(Aspect.CELL);
  }

  /** Adds a listener for as long as a widget lasts, and tells it how things stand. */
  public void listen(Widget owner, Listener listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    listener.changed(EnumSet.allOf(Aspect.class));
  }

  /** Adds a listener for as long as the cell is open. */
  public void listen(Listener listener) {
    listeners.add(listener);
  }

  /** Tells the listeners of a change, soon. */
  public void tell(Aspect aspect) {
    if (untold.isEmpty()) {
      display.asyncExec(this::tellNow);
    }
    untold.add(aspect);
  }

  public void close() {
    open = false;
    listeners.clear();
    attachments.values().forEach(Attachment::close);
    attachments.clear();
    Options.store().removePropertyChangeListener(preferences);
    checker.close();
    inspector.close();
    jog.stop();
  }

  private void follow(Aspect aspect) {
    notice = Optional.empty();
    if (draft() != lazyCheck.draft()) {
      if (!root()
          .without(CellKeys.PROGRAMS)
          .equals(lazyCheck.draft().root().without(CellKeys.PROGRAMS))) {
        overlays.endStill();
      }
      lazyCheck = new LazyCheck(draft());
      check();
      jog.posing()
          .flatMap(posing -> posing.in(cell()))
          .ifPresentOrElse(posing -> jog.set(cell(), posing), jog::stop);
    } else if (aspect == Aspect.CELL) {
      tell(aspect);
      return;
    }
    if (!selection().isEmpty()) {
      jog.stop();
    }
    if (selection().stream().anyMatch(item -> item.kind().isPlaced())) {
      overlays.endStill();
    }
    inspector.inspect(
        lazyCheck, selectedTargets().stream().filter(any -> selection().size() == 1).findFirst());
    tell(aspect);
  }

  /** Tells the listeners without waiting, since keys that are typed ahead would come first. */
  public void tellNow() {
    if (untold.isEmpty()) {
      return;
    }
    Set<Aspect> aspects = EnumSet.copyOf(untold);
    untold.clear();
    for (Listener listener : List.copyOf(listeners)) {
      if (listeners.contains(listener)) {
        listener.changed(aspects);
      }
    }
  }
}
