package org.armspan.ui.forms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.armspan.ui.scene.Badge;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** Icons that last as long as a widget. */
public final class Icons {
  private static final int SIDE = 16;
  private static final int CORNER_SIDE = 11;

  private final ResourceManager resources;
  private final Map<Object, Image> images = new HashMap<>();

  public Icons(Control owner) {
    resources = new LocalResourceManager(JFaceResources.getResources(), owner);
  }

  /** One of this bundle's, by its file's name without the extension. */
  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(Icons.class.getResource("/icons/" + name + ".svg"));
  }

  public Image of(String name) {
    return images.computeIfAbsent(name, missing -> resources.create(descriptor(name)));
  }

  public Image of(Badge badge) {
    return images.computeIfAbsent(badge, missing -> resources.create(descriptor(badge, SIDE)));
  }

  /** An icon with a badge in its corner. */
  public Image of(String name, Badge badge) {
    return images.computeIfAbsent(
        List.of(name, badge),
        missing ->
            resources.create(
                new DecorationOverlayIcon(
                    descriptor(name), descriptor(badge, CORNER_SIDE), IDecoration.BOTTOM_RIGHT)));
  }

  private static ImageDescriptor descriptor(Badge badge, int side) {
    return ImageDescriptor.createFromImageDataProvider(zoom -> badge.image(side * zoom / 100));
  }
}
