package org.armspan.ui.help;

/** The places in the manual that F1 leads to. A test checks that each exists. */
public enum ManualPage {
  ADDING("window.md#adding-things"),
  ALIGNING("precise-work.md#aligning"),
  CAD_COMPONENTS("cad.md#components"),
  CAD_REVISION("cad.md#a-new-revision"),
  CALIBRATION("calibration.md#in-the-window"),
  CAM_PATHS("paths.md#what-the-path-becomes"),
  CELL("cell-file.md"),
  CHANGING("window.md#changing-things"),
  CONSTRAINTS("constraints.md#types"),
  CONTACTS("contacts.md#what-may-touch"),
  CONTROLLER("export.md#before-you-export"),
  DEVICES("devices.md#in-the-window"),
  DRAWINGS("drawings.md#the-plan-and-the-elevations"),
  EQUIPMENT("equipment.md#in-the-window"),
  EXPORT("export.md"),
  FAULTS("programs.md#faults"),
  FINDING_AN_ARM("finding-an-arm.md#in-the-window"),
  FIXES("studies/fixes.md#in-the-window"),
  FRAMES("cell-file.md#poses-and-frames"),
  GUIDED_PALLETISING("guided-starts.md#palletising"),
  GUIDED_PICK_AND_PLACE("guided-starts.md#pick-and-place"),
  GUIDED_TENDING("guided-starts.md#machine-tending"),
  GUIDED_WELDING("guided-starts.md#welding"),
  HOLE_TARGETS("precise-work.md#targets-on-holes"),
  IMPORT("import.md"),
  INTERLOCKS("interlocks.md#in-the-window"),
  JOG("jogging.md"),
  LIBRARY("equipment.md#your-own-library"),
  LOADS("loads.md#loads"),
  MAKERS_MESHES("makers-meshes.md"),
  MEASURING("precise-work.md#measuring"),
  MOUSE_AND_KEYS("window.md#mouse-and-keys"),
  MOVING("precise-work.md#moving-by-an-amount"),
  OBSTACLES("cell-file.md#obstacles-and-shapes"),
  OUTLINE("window.md#finding-things"),
  PATTERNS("patterns.md#in-the-window"),
  PLACEMENT("studies/place.md#in-the-window"),
  PLUG_INS("extending.md#installing-and-removing"),
  PREFERENCES("window.md#preferences"),
  PROGRAMS("programs.md#in-the-window"),
  RASTERS("paths.md#rasters"),
  REACH("studies/reach.md#in-the-window"),
  REPORT("report.md"),
  REVISIONS("revisions.md#in-the-window"),
  ROBOTS("cell-file.md#robots"),
  SEAMS("programs.md#picking-a-seam"),
  SECTIONS("precise-work.md#looking-inside"),
  SEQUENCING("sequencing.md#in-the-window"),
  SETUP_SHEET("export.md#the-set-up-sheet"),
  SHARING("sharing.md"),
  SIGNALS("signals.md#in-the-window"),
  SNAPPING("precise-work.md#snapping"),
  SOLVERS("solvers.md#choosing-a-solver"),
  STATIONARY_TOOLS("stationary-tools.md"),
  STEPS("programs.md#steps"),
  SWEPT_VOLUMES("drawings.md#swept-volumes"),
  TABLES("robots-and-tables.md#tables-of-targets"),
  TARGETS("cell-file.md#targets"),
  TOOLS("cell-file.md#tools"),
  TOUCH_UPS("touch-ups.md#in-the-window"),
  TUTORIAL("tutorial.md"),
  UNDERLAYS("drawings.md#a-floor-plan-as-an-underlay"),
  VERDICTS("window.md#verdicts"),
  VIEWS("window.md#the-views"),
  WHICH_ROBOT("studies/which-robot.md#in-the-window"),
  WINDOW("window.md");

  private final String link;

  ManualPage(String link) {
    this.link = link;
  }

  /** As a page in {@code docs} would link to it. */
  public String link() {
    return link;
  }
}
