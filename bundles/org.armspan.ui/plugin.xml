<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.armspan.ui.workbench.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.armspan.ui.application" name="Armspan">
      <property name="appName" value="Armspan"/>
      <property name="windowImages" value="icons/cell.svg,icons/armspan.svg"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.armspan.ui.theme"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.armspan.ui.theme" label="Armspan" basestylesheeturi="css/armspan.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.armspan.ui.programming" name="Programming" icon="icons/program.svg"
        class="org.armspan.ui.workbench.ProgramPerspective"/>
    <perspective id="org.armspan.ui.perspective" name="Layout" icon="icons/cell.svg"
        class="org.armspan.ui.workbench.CellPerspective"/>
    <perspective id="org.armspan.ui.start" name="Welcome" icon="icons/cell.svg"
      class="org.armspan.ui.workbench.WelcomePerspective"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.armspan.ui.cell" name="Armspan Cell" base-type="org.eclipse.core.runtime.text"
        file-patterns="*.cell.json" priority="high" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.armspan.ui.editor" name="Cell" icon="icons/cell.svg" default="true"
        class="org.armspan.ui.editor.CellEditor">
      <contentTypeBinding contentTypeId="org.armspan.ui.cell"/>
    </editor>
    <editor id="org.armspan.ui.welcome" name="Welcome" icon="icons/cell.svg"
        class="org.armspan.ui.welcome.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.armspan.ui.targets" name="Targets" icon="icons/targets.svg" class="org.armspan.ui.views.TargetsView"/>
    <view id="org.armspan.ui.problems" name="Problems" icon="icons/problems.svg" class="org.armspan.ui.views.ProblemsView"/>
    <view id="org.armspan.ui.loads" name="Loads" icon="icons/load.svg" class="org.armspan.ui.views.LoadsView"/>
    <view id="org.armspan.ui.constraints" name="Constraints" icon="icons/constraint.svg" class="org.armspan.ui.views.ConstraintsView"/>
    <view id="org.armspan.ui.solver" name="Solver" icon="icons/solver.svg" class="org.armspan.ui.views.SolverView"/>
    <view id="org.armspan.ui.solutions" name="Solutions" icon="icons/solutions.svg" class="org.armspan.ui.views.SolutionsView"/>
    <view id="org.armspan.ui.jog" name="Jog" icon="icons/jog.svg" class="org.armspan.ui.views.JogView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.armspan.ui.preferences" name="Armspan" class="org.armspan.ui.workbench.OptionsPage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.armspan.ui.new" name="New Cell" defaultHandler="org.armspan.ui.commands.FileCommands$New"/>
    <command id="org.armspan.ui.open" name="Open" defaultHandler="org.armspan.ui.commands.FileCommands$Open">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.armspan.ui.reload" name="Reload" defaultHandler="org.armspan.ui.commands.FileCommands$Reload"/>
    <command id="org.armspan.ui.close" name="Close" defaultHandler="org.armspan.ui.commands.FileCommands$Close"/>
    <command id="org.armspan.ui.exportDrawing" name="Export a Drawing" defaultHandler="org.armspan.ui.drawings.DrawingCommands$Draw"/>
    <command id="org.armspan.ui.exportSwept" name="Export Swept Volumes" defaultHandler="org.armspan.ui.drawings.DrawingCommands$Sweep"/>
    <command id="org.armspan.ui.exportVerdicts" name="Export Verdicts" defaultHandler="org.armspan.ui.commands.ExportVerdicts">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.armspan.ui.savePicture" name="Save Picture" defaultHandler="org.armspan.ui.commands.FileCommands$SavePicture">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.armspan.ui.duplicate" name="Duplicate" defaultHandler="org.armspan.ui.commands.EditCommands$Duplicate"/>
    <command id="org.armspan.ui.loadRevision" name="Load a New Revision" defaultHandler="org.armspan.ui.commands.EditCommands$LoadRevision"/>
    <command id="org.armspan.ui.hide" name="Hide or Show" defaultHandler="org.armspan.ui.commands.EditCommands$Hide"/>
    <command id="org.armspan.ui.showAll" name="Show All" defaultHandler="org.armspan.ui.commands.EditCommands$ShowAll"/>
    <command id="org.armspan.ui.group" name="Group in a Frame" defaultHandler="org.armspan.ui.commands.EditCommands$Group"/>
    <command id="org.armspan.ui.saveToLibrary" name="Save to the Library" defaultHandler="org.armspan.ui.commands.EditCommands$SaveToLibrary"/>
    <command id="org.armspan.ui.place" name="Place on a Point" defaultHandler="org.armspan.ui.commands.EditCommands$Place"/>
    <command id="org.armspan.ui.insert" name="Insert" defaultHandler="org.armspan.ui.commands.ViewCommands$Insert">
      <commandParameter id="what" name="What" optional="false"/>
    </command>
    <command id="org.armspan.ui.fit" name="Fit" defaultHandler="org.armspan.ui.commands.ViewCommands$Fit"/>
    <command id="org.armspan.ui.fitSelection" name="Fit the Selection" defaultHandler="org.armspan.ui.commands.ViewCommands$FitSelection"/>
    <command id="org.armspan.ui.look" name="Standard View" defaultHandler="org.armspan.ui.commands.ViewCommands$Look">
      <commandParameter id="view" name="View" optional="false"/>
    </command>
    <command id="org.armspan.ui.zoom" name="Zoom" defaultHandler="org.armspan.ui.commands.ViewCommands$Zoom">
      <commandParameter id="notches" name="Notches" optional="false"/>
    </command>
    <command id="org.armspan.ui.toggle" name="Switch" defaultHandler="org.armspan.ui.commands.ViewCommands$Toggle">
      <commandParameter id="switch" name="Switch" optional="false"/>
    </command>
    <command id="org.armspan.ui.measure" name="Measure" defaultHandler="org.armspan.ui.commands.ViewCommands$Measure"/>
    <command id="org.armspan.ui.align" name="Align" defaultHandler="org.armspan.ui.commands.PreciseCommands$Align">
      <commandParameter id="what" name="What" optional="false"/>
    </command>
    <command id="org.armspan.ui.moveBy" name="Move or Turn By" defaultHandler="org.armspan.ui.commands.PreciseCommands$MoveBy"/>
    <command id="org.armspan.ui.seeThrough" name="See Through" defaultHandler="org.armspan.ui.commands.PreciseCommands$SeeThrough"/>
    <command id="org.armspan.ui.section" name="Section Plane" defaultHandler="org.armspan.ui.commands.PreciseCommands$CutOpen"/>
    <command id="org.armspan.ui.jog" name="Jog" defaultHandler="org.armspan.ui.commands.ViewCommands$StartJog"/>
    <command id="org.armspan.ui.preferences" name="Preferences" defaultHandler="org.armspan.ui.commands.ViewCommands$Preferences"/>
    <command id="org.armspan.ui.welcome" name="Welcome" defaultHandler="org.armspan.ui.welcome.WelcomeHandler"/>
    <command id="org.armspan.ui.arrange" name="Switch the Perspective" defaultHandler="org.armspan.ui.workbench.PerspectiveSwitch">
      <commandParameter id="perspective" name="Perspective" optional="false"/>
    </command>
    <command id="org.armspan.ui.manual" name="Manual" defaultHandler="org.armspan.ui.help.Manual$Show">
      <commandParameter id="page" name="Page" optional="true"/>
    </command>
    <command id="org.armspan.ui.about" name="About Armspan" defaultHandler="org.armspan.ui.welcome.AboutHandler"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.armspan.ui.isProduct">
      <systemTest property="eclipse.product" value="org.armspan.ui.product"/>
    </definition>
    <definition id="org.armspan.ui.cellIsOpen">
      <with variable="activeEditorId"><equals value="org.armspan.ui.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.undo" class="org.armspan.ui.commands.EditCommands$Undo">
      <activeWhen><reference definitionId="org.armspan.ui.cellIsOpen"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.armspan.ui.commands.EditCommands$Redo">
      <activeWhen><reference definitionId="org.armspan.ui.cellIsOpen"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.cut" class="org.armspan.ui.commands.ClipboardCommands$Cut">
      <activeWhen><reference definitionId="org.armspan.ui.cellIsOpen"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.copy" class="org.armspan.ui.commands.ClipboardCommands$Copy">
      <activeWhen><reference definitionId="org.armspan.ui.cellIsOpen"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.paste" class="org.armspan.ui.commands.ClipboardCommands$Paste">
      <activeWhen><reference definitionId="org.armspan.ui.cellIsOpen"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.selectAll" class="org.armspan.ui.commands.ClipboardCommands$SelectAll">
      <activeWhen><reference definitionId="org.armspan.ui.cellIsOpen"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.delete" class="org.armspan.ui.commands.EditCommands$Delete">
      <activeWhen><reference definitionId="org.armspan.ui.cellIsOpen"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.rename" class="org.armspan.ui.commands.EditCommands$Rename">
      <activeWhen><reference definitionId="org.armspan.ui.cellIsOpen"/></activeWhen>
    </handler>
  </extension>
  <!-- A scheme without a parent, so that none of the Eclipse IDE's keys is bound. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.armspan.ui.keys" name="Armspan"/>
    <key schemeId="org.armspan.ui.keys" contextId="org.eclipse.ui.contexts.dialogAndWindow" commandId="org.armspan.ui.manual" sequence="F1"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.arrange" sequence="F6">
      <parameter id="perspective" value="org.armspan.ui.perspective"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.arrange" sequence="F7">
      <parameter id="perspective" value="org.armspan.ui.programming"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.new" sequence="M1+N"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.open" sequence="M1+O"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.reload" sequence="F5"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.close" sequence="M1+W"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.file.save" sequence="M1+S"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.file.saveAs" sequence="M1+M2+S"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.file.exit" sequence="M1+Q"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.edit.undo" sequence="M1+Z"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.edit.redo" sequence="M1+Y"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.edit.redo" sequence="M1+M2+Z"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.edit.cut" sequence="M1+X"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.edit.copy" sequence="M1+C"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.edit.paste" sequence="M1+V"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.edit.selectAll" sequence="M1+A"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.edit.delete" sequence="DEL"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.eclipse.ui.edit.rename" sequence="F2"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.duplicate" sequence="M1+D"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.hide" sequence="M1+H"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.showAll" sequence="M1+M2+H"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.group" sequence="M1+G"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.place" sequence="M1+L"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.measure" sequence="M1+M"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.moveBy" sequence="M1+M2+M"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.align" sequence="M1+M2+A">
      <parameter id="what" value="FACES"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.insert" sequence="M1+M2+T">
      <parameter id="what" value="HOLE_TARGETS"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.jog" sequence="M1+J"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.insert" sequence="M1+R">
      <parameter id="what" value="ROBOT"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.insert" sequence="M1+B">
      <parameter id="what" value="BOX"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.insert" sequence="M1+T">
      <parameter id="what" value="CLICKED_TARGETS"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.insert" sequence="M1+K">
      <parameter id="what" value="TAUGHT_TARGET"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.fit" sequence="M1+0"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.fitSelection" sequence="M1+F"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.look" sequence="M1+1">
      <parameter id="view" value="ISOMETRIC"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.look" sequence="M1+2">
      <parameter id="view" value="TOP"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.look" sequence="M1+3">
      <parameter id="view" value="FRONT"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.look" sequence="M1+4">
      <parameter id="view" value="LEFT"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.look" sequence="M1+5">
      <parameter id="view" value="RIGHT"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.look" sequence="M1+6">
      <parameter id="view" value="BACK"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.zoom" sequence="M1+=">
      <parameter id="notches" value="2"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.zoom" sequence="M1++">
      <parameter id="notches" value="2"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.zoom" sequence="M1+-">
      <parameter id="notches" value="-2"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <!-- The product has these menus in its bar. In another IDE they are under one menu. Other bundles fill Study and Program. -->
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.armspan.ui.file" label="File" mnemonic="F"><visibleWhen><reference definitionId="org.armspan.ui.isProduct"/></visibleWhen></menu>
      <menu id="org.armspan.ui.edit" label="Edit" mnemonic="E"><visibleWhen><reference definitionId="org.armspan.ui.isProduct"/></visibleWhen></menu>
      <menu id="org.armspan.ui.insert" label="Insert" mnemonic="I"><visibleWhen><reference definitionId="org.armspan.ui.isProduct"/></visibleWhen></menu>
      <menu id="org.armspan.ui.tools" label="Tools" mnemonic="T"><visibleWhen><reference definitionId="org.armspan.ui.isProduct"/></visibleWhen></menu>
      <menu id="org.armspan.ui.studyMenu" label="Study" mnemonic="S"><visibleWhen><reference definitionId="org.armspan.ui.isProduct"/></visibleWhen></menu>
      <menu id="org.armspan.ui.programMenu" label="Program" mnemonic="P"><visibleWhen><reference definitionId="org.armspan.ui.isProduct"/></visibleWhen></menu>
      <menu id="org.armspan.ui.view" label="View" mnemonic="V"><visibleWhen><reference definitionId="org.armspan.ui.isProduct"/></visibleWhen></menu>
      <menu id="org.armspan.ui.window" label="Window" mnemonic="W"><visibleWhen><reference definitionId="org.armspan.ui.isProduct"/></visibleWhen></menu>
      <menu id="org.armspan.ui.help" label="Help" mnemonic="H"><visibleWhen><reference definitionId="org.armspan.ui.isProduct"/></visibleWhen></menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.armspan.ui.guest" label="Armspan" mnemonic="m">
        <visibleWhen><not><reference definitionId="org.armspan.ui.isProduct"/></not></visibleWhen>
        <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Show the Cell's Views" icon="icons/cell.svg">
          <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.armspan.ui.perspective"/>
        </command>
        <separator name="menus" visible="true"/>
        <menu id="org.armspan.ui.file" label="File" mnemonic="F"/>
        <menu id="org.armspan.ui.edit" label="Edit" mnemonic="E"/>
        <menu id="org.armspan.ui.insert" label="Insert" mnemonic="I"/>
        <menu id="org.armspan.ui.tools" label="Tools" mnemonic="T"/>
        <menu id="org.armspan.ui.studyMenu" label="Study" mnemonic="S"/>
        <menu id="org.armspan.ui.programMenu" label="Program" mnemonic="P"/>
        <menu id="org.armspan.ui.view" label="View" mnemonic="V"/>
        <menu id="org.armspan.ui.window" label="Window" mnemonic="W"/>
        <menu id="org.armspan.ui.help" label="Help" mnemonic="H"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.armspan.ui.file">
        <command commandId="org.armspan.ui.new" label="New Cell" mnemonic="N" icon="icons/new.svg"/>
        <command commandId="org.armspan.ui.open" label="Open…" mnemonic="O" icon="icons/open.svg"/>
        <menu label="Open Recent" mnemonic="R">
          <dynamic id="org.armspan.ui.recent" class="org.armspan.ui.welcome.CellMenu$Recent"/>
        </menu>
        <menu label="Open Example" mnemonic="E">
          <dynamic id="org.armspan.ui.examples" class="org.armspan.ui.welcome.CellMenu$Examples"/>
        </menu>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.armspan.ui.reload" label="Reload" mnemonic="l" icon="icons/reload.svg"/>
        <command commandId="org.armspan.ui.close" label="Close" mnemonic="C"/>
        <separator name="exchange" visible="true"/>
        <command commandId="org.armspan.ui.insert" label="Import Targets…" mnemonic="I">
          <parameter name="what" value="TABLE"/>
        </command>
        <command commandId="org.armspan.ui.savePicture" label="Save Picture…" mnemonic="P"/>
        <command commandId="org.armspan.ui.exportVerdicts" label="Export Verdicts…" mnemonic="E"/>
        <menu id="org.armspan.ui.exportMenu" label="Export" mnemonic="t">
          <command commandId="org.armspan.ui.exportDrawing" label="Drawing (PDF, DXF)…" mnemonic="D"/>
          <command commandId="org.armspan.ui.exportSwept" label="Swept Volumes…" mnemonic="S"/>
        </menu>
        <separator name="additions"/>
        <separator name="end" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.armspan.ui.edit">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.armspan.ui.duplicate" label="Duplicate" mnemonic="i"/>
        <command commandId="org.eclipse.ui.edit.delete" label="Delete" mnemonic="D"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <separator name="items" visible="true"/>
        <command commandId="org.eclipse.ui.edit.rename" label="Rename" mnemonic="n"/>
        <command commandId="org.armspan.ui.place" label="Place on a Point" mnemonic="l"/>
        <command commandId="org.armspan.ui.moveBy" label="Move or Turn By…" mnemonic="M"/>
        <command commandId="org.armspan.ui.align" label="Align Face to Face" mnemonic="F">
          <parameter name="what" value="FACES"/>
        </command>
        <command commandId="org.armspan.ui.align" label="Align Axis to Axis" mnemonic="x">
          <parameter name="what" value="AXES"/>
        </command>
        <command commandId="org.armspan.ui.group" label="Group in a Frame" mnemonic="G"/>
        <command commandId="org.armspan.ui.saveToLibrary" label="Save to the Library…" mnemonic="b"/>
        <command commandId="org.armspan.ui.loadRevision" label="Load a New Revision…" mnemonic="v"/>
        <command commandId="org.armspan.ui.hide" label="Hide or Show" mnemonic="H"/>
        <command commandId="org.armspan.ui.seeThrough" label="See Through" mnemonic="e"/>
        <command commandId="org.armspan.ui.showAll" label="Show All" mnemonic="S"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.armspan.ui.insert">
        <command commandId="org.armspan.ui.insert" label="Robot…" mnemonic="R" icon="icons/cell.svg">
          <parameter name="what" value="ROBOT"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Tool…" mnemonic="o" icon="icons/tool.svg">
          <parameter name="what" value="TOOL"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Equipment…" mnemonic="q" icon="icons/equipment.svg">
          <parameter name="what" value="EQUIPMENT"/>
        </command>
        <separator name="obstacles" visible="true"/>
        <command commandId="org.armspan.ui.insert" label="Box" mnemonic="B" icon="icons/box.svg">
          <parameter name="what" value="BOX"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Cylinder" mnemonic="y" icon="icons/cylinder.svg">
          <parameter name="what" value="CYLINDER"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Sphere" mnemonic="S" icon="icons/sphere.svg">
          <parameter name="what" value="SPHERE"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Capsule" mnemonic="u" icon="icons/capsule.svg">
          <parameter name="what" value="CAPSULE"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Mesh or CAD File…" mnemonic="M" icon="icons/mesh.svg">
          <parameter name="what" value="MESH"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Floor" mnemonic="l" icon="icons/floor.svg">
          <parameter name="what" value="FLOOR"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="DXF Floor Plan…" mnemonic="X" icon="icons/underlay.svg">
          <parameter name="what" value="UNDERLAY"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Fence" mnemonic="e" icon="icons/fence.svg">
          <parameter name="what" value="FENCE"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Zone" mnemonic="Z" icon="icons/zone.svg">
          <parameter name="what" value="ZONE"/>
        </command>
        <separator name="frames" visible="true"/>
        <command commandId="org.armspan.ui.insert" label="Frame" mnemonic="F" icon="icons/frame.svg">
          <parameter name="what" value="FRAME"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Frame by Three Points" mnemonic="h">
          <parameter name="what" value="FRAME_BY_POINTS"/>
        </command>
        <separator name="targets" visible="true"/>
        <command commandId="org.armspan.ui.insert" label="Targets by Clicking" mnemonic="k" icon="icons/click.svg">
          <parameter name="what" value="CLICKED_TARGETS"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Targets on Holes">
          <parameter name="what" value="HOLE_TARGETS"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Target" mnemonic="T" icon="icons/target.svg">
          <parameter name="what" value="TARGET"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Line, Grid or Circle of Targets…" mnemonic="G" icon="icons/pattern.svg">
          <parameter name="what" value="PATTERN"/>
        </command>
        <menu label="Pattern" mnemonic="P" icon="icons/pattern.svg">
          <command commandId="org.armspan.ui.insert" label="Tray" mnemonic="T">
            <parameter name="what" value="TRAY"/>
          </command>
          <command commandId="org.armspan.ui.insert" label="Pallet" mnemonic="P">
            <parameter name="what" value="PALLET"/>
          </command>
        </menu>
        <command commandId="org.armspan.ui.insert" label="Targets from a Table…" mnemonic="a">
          <parameter name="what" value="TABLE"/>
        </command>
        <separator name="rules" visible="true"/>
        <command commandId="org.armspan.ui.insert" label="Constraint…" mnemonic="C" icon="icons/constraint.svg">
          <parameter name="what" value="CONSTRAINT"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Allowed Contact…" mnemonic="w" icon="icons/contact.svg">
          <parameter name="what" value="CONTACT"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Signal" mnemonic="n" icon="icons/signal.svg">
          <parameter name="what" value="SIGNAL"/>
        </command>
        <menu label="Device" mnemonic="D" icon="icons/device.svg">
          <command commandId="org.armspan.ui.insert" label="Door" mnemonic="D">
            <parameter name="what" value="DOOR"/>
          </command>
          <command commandId="org.armspan.ui.insert" label="Clamp" mnemonic="C">
            <parameter name="what" value="CLAMP"/>
          </command>
          <command commandId="org.armspan.ui.insert" label="Indexer" mnemonic="I">
            <parameter name="what" value="INDEXER"/>
          </command>
          <command commandId="org.armspan.ui.insert" label="Machine" mnemonic="M">
            <parameter name="what" value="MACHINE"/>
          </command>
        </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.armspan.ui.tools">
        <command commandId="org.armspan.ui.jog" label="Jog" mnemonic="J" icon="icons/jog.svg"/>
        <command commandId="org.armspan.ui.insert" label="Teach a Target" mnemonic="T" icon="icons/target.svg">
          <parameter name="what" value="TAUGHT_TARGET"/>
        </command>
        <command commandId="org.armspan.ui.measure" label="Measure" mnemonic="M" icon="icons/measure.svg"/>
        <separator name="handle" visible="true"/>
        <command commandId="org.armspan.ui.toggle" label="Drag in Increments" mnemonic="D" style="toggle">
          <parameter name="switch" value="snap"/>
        </command>
        <command commandId="org.armspan.ui.toggle" label="Turn the Handle with the Selection" mnemonic="H" style="toggle">
          <parameter name="switch" value="own-axes"/>
        </command>
        <separator name="additions"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.armspan.ui.preferences" label="Preferences…" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.armspan.ui.view">
        <command commandId="org.armspan.ui.fit" label="Fit" mnemonic="F" icon="icons/fit.svg"/>
        <command commandId="org.armspan.ui.fitSelection" label="Fit the Selection"/>
        <command commandId="org.armspan.ui.zoom" label="Zoom In" mnemonic="Z">
          <parameter name="notches" value="2"/>
        </command>
        <command commandId="org.armspan.ui.zoom" label="Zoom Out" mnemonic="O">
          <parameter name="notches" value="-2"/>
        </command>
        <separator name="standard" visible="true"/>
        <command commandId="org.armspan.ui.look" label="Isometric" mnemonic="I" icon="icons/isometric.svg">
          <parameter name="view" value="ISOMETRIC"/>
        </command>
        <command commandId="org.armspan.ui.look" label="Plan" mnemonic="P" icon="icons/top.svg">
          <parameter name="view" value="TOP"/>
        </command>
        <command commandId="org.armspan.ui.look" label="Front" mnemonic="r" icon="icons/front.svg">
          <parameter name="view" value="FRONT"/>
        </command>
        <command commandId="org.armspan.ui.look" label="Left" mnemonic="L" icon="icons/left.svg">
          <parameter name="view" value="LEFT"/>
        </command>
        <command commandId="org.armspan.ui.look" label="Right" mnemonic="h">
          <parameter name="view" value="RIGHT"/>
        </command>
        <command commandId="org.armspan.ui.look" label="Back" mnemonic="B">
          <parameter name="view" value="BACK"/>
        </command>
        <separator name="layers" visible="true"/>
        <command commandId="org.armspan.ui.section" label="Section Plane"/>
        <command commandId="org.armspan.ui.toggle" label="Collision Shapes" mnemonic="C" style="toggle">
          <parameter name="switch" value="COLLISION_SHAPES"/>
        </command>
        <command commandId="org.armspan.ui.toggle" label="Frames" mnemonic="m" style="toggle">
          <parameter name="switch" value="FRAMES"/>
        </command>
        <command commandId="org.armspan.ui.toggle" label="Zones" mnemonic="e" style="toggle">
          <parameter name="switch" value="ZONES"/>
        </command>
        <command commandId="org.armspan.ui.toggle" label="Targets" mnemonic="T" style="toggle">
          <parameter name="switch" value="targets"/>
        </command>
        <command commandId="org.armspan.ui.toggle" label="Target Names" mnemonic="N" style="toggle">
          <parameter name="switch" value="NAMES"/>
        </command>
        <command commandId="org.armspan.ui.toggle" label="Dimensions" mnemonic="D" style="toggle">
          <parameter name="switch" value="DIMENSIONS"/>
        </command>
        <command commandId="org.armspan.ui.toggle" label="Ghost Arms" mnemonic="A" style="toggle">
          <parameter name="switch" value="ghosts"/>
        </command>
        <command commandId="org.armspan.ui.toggle" label="Shadows" mnemonic="S" style="toggle">
          <parameter name="switch" value="SHADOWS"/>
        </command>
        <command commandId="org.armspan.ui.toggle" label="Grid" mnemonic="G" style="toggle">
          <parameter name="switch" value="GRID"/>
        </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.armspan.ui.window">
        <command commandId="org.armspan.ui.arrange" label="Layout" mnemonic="L" style="radio">
          <parameter name="perspective" value="org.armspan.ui.perspective"/>
        </command>
        <command commandId="org.armspan.ui.arrange" label="Programming" mnemonic="g" style="radio">
          <parameter name="perspective" value="org.armspan.ui.programming"/>
        </command>
        <separator name="views" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="Outline" mnemonic="O">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Jog" mnemonic="J">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.armspan.ui.jog"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Targets" mnemonic="T">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.armspan.ui.targets"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Solutions" mnemonic="S">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.armspan.ui.solutions"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="b">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.armspan.ui.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Loads" mnemonic="d">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.armspan.ui.loads"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Constraints" mnemonic="C">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.armspan.ui.constraints"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Solver" mnemonic="v">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.armspan.ui.solver"/>
        </command>
        <separator name="additions"/>
        <separator name="layout" visible="true"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset the Arrangement of Views…" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.armspan.ui.help">
        <command commandId="org.armspan.ui.manual" label="Manual" mnemonic="M"/>
        <command commandId="org.armspan.ui.manual" label="Tutorial" mnemonic="T">
          <parameter name="page" value="TUTORIAL"/>
        </command>
        <command commandId="org.armspan.ui.welcome" label="Welcome" mnemonic="W"/>
        <separator name="additions"/>
        <command commandId="org.armspan.ui.about" label="About Armspan" mnemonic="A"/>
    </menuContribution>
    <!-- The context menu. ItemMenu says what it is about, and its groups come in this order. -->
    <menuContribution locationURI="popup:org.armspan.ui.items">
      <separator name="own" visible="true"/>
      <separator name="programs" visible="true"/>
      <separator name="studies" visible="true"/>
      <separator name="placing" visible="true"/>
      <separator name="showing" visible="true"/>
      <separator name="clipboard" visible="true"/>
      <separator name="additions" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=own">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="nothing"/></with></visibleWhen>
      <command commandId="org.armspan.ui.insert" label="Add a Robot…" icon="icons/cell.svg">
        <parameter name="what" value="ROBOT"/>
      </command>
      <command commandId="org.armspan.ui.insert" label="Add Equipment…" icon="icons/equipment.svg">
        <parameter name="what" value="EQUIPMENT"/>
      </command>
      <command commandId="org.armspan.ui.insert" label="Add a Box" icon="icons/box.svg">
        <parameter name="what" value="BOX"/>
      </command>
      <command commandId="org.armspan.ui.insert" label="Add a Mesh or CAD File…" icon="icons/mesh.svg">
        <parameter name="what" value="MESH"/>
      </command>
      <command commandId="org.armspan.ui.insert" label="Add a Frame" icon="icons/frame.svg">
        <parameter name="what" value="FRAME"/>
      </command>
      <command commandId="org.armspan.ui.insert" label="Add Targets by Clicking" icon="icons/click.svg">
        <parameter name="what" value="CLICKED_TARGETS"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=own">
      <visibleWhen><with variable="armspanMenuSubject"><or><equals value="robot"/><equals value="tool"/></or></with></visibleWhen>
      <command commandId="org.armspan.ui.jog" label="Jog" icon="icons/jog.svg"/>
      <command commandId="org.armspan.ui.insert" label="Teach a Target" icon="icons/target.svg">
        <parameter name="what" value="TAUGHT_TARGET"/>
      </command>
      <command commandId="org.armspan.ui.insert" label="Add a Tool…" icon="icons/tool.svg">
        <parameter name="what" value="TOOL"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=own">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="target"/></with></visibleWhen>
      <command commandId="org.armspan.ui.jog" label="Jog from Here" icon="icons/jog.svg"/>
      <command commandId="org.armspan.ui.insert" label="Copy in a Line, Grid or Circle…" icon="icons/pattern.svg">
        <parameter name="what" value="PATTERN"/>
      </command>
      <command commandId="org.armspan.ui.insert" label="Add a Constraint…" icon="icons/constraint.svg">
        <parameter name="what" value="CONSTRAINT"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=own">
      <visibleWhen><with variable="armspanMenuSubject"><or><equals value="obstacle"/><equals value="shape"/><equals value="frame"/></or></with></visibleWhen>
      <command commandId="org.armspan.ui.insert" label="Add Targets by Clicking" icon="icons/click.svg">
        <parameter name="what" value="CLICKED_TARGETS"/>
      </command>
      <command commandId="org.armspan.ui.insert" label="Add Targets on Holes">
        <parameter name="what" value="HOLE_TARGETS"/>
      </command>
      <command commandId="org.armspan.ui.loadRevision" label="Load a New Revision…">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=own">
      <visibleWhen><with variable="armspanMenuSubject"><or><equals value="obstacle"/><equals value="shape"/><equals value="tool"/></or></with></visibleWhen>
      <command commandId="org.armspan.ui.insert" label="Allow a Contact…" icon="icons/contact.svg">
        <parameter name="what" value="CONTACT"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=own">
      <visibleWhen><with variable="armspanMenuSubject"><or><equals value="zone"/><equals value="constraint"/></or></with></visibleWhen>
      <command commandId="org.armspan.ui.insert" label="Add a Constraint…" icon="icons/constraint.svg">
        <parameter name="what" value="CONSTRAINT"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=placing">
      <visibleWhen><with variable="armspanMenuIsPlaced"><equals value="true"/></with></visibleWhen>
      <command commandId="org.armspan.ui.place" label="Place on a Point"/>
      <command commandId="org.armspan.ui.moveBy" label="Move or Turn By…">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.armspan.ui.group" label="Group in a Frame"/>
      <command commandId="org.armspan.ui.saveToLibrary" label="Save to the Library…">
        <visibleWhen checkEnabled="true"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=placing">
      <visibleWhen><with variable="armspanMenuSubject"><or><equals value="obstacle"/><equals value="frame"/></or></with></visibleWhen>
      <command commandId="org.armspan.ui.align" label="Align Face to Face">
        <parameter name="what" value="FACES"/>
      </command>
      <command commandId="org.armspan.ui.align" label="Align Axis to Axis">
        <parameter name="what" value="AXES"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=showing">
      <visibleWhen><with variable="armspanMenuIsPlaced"><equals value="true"/></with></visibleWhen>
      <command commandId="org.armspan.ui.hide" label="Hide or Show"/>
      <command commandId="org.armspan.ui.seeThrough" label="See Through">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.armspan.ui.fitSelection" label="Fit the Selection"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=showing">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="nothing"/></with></visibleWhen>
      <command commandId="org.armspan.ui.measure" label="Measure" icon="icons/measure.svg"/>
      <command commandId="org.armspan.ui.section" label="Section Plane"/>
      <command commandId="org.armspan.ui.fit" label="Fit the Cell in the View" icon="icons/fit.svg"/>
      <command commandId="org.armspan.ui.showAll" label="Show All"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=clipboard">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="nothing"/></with></visibleWhen>
      <command commandId="org.eclipse.ui.edit.paste" label="Paste"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=clipboard">
      <visibleWhen><not><with variable="armspanMenuSubject"><equals value="nothing"/></with></not></visibleWhen>
      <command commandId="org.eclipse.ui.edit.rename" label="Rename or Edit"/>
      <command commandId="org.eclipse.ui.edit.copy" label="Copy"/>
      <command commandId="org.eclipse.ui.edit.paste" label="Paste"/>
      <command commandId="org.armspan.ui.duplicate" label="Duplicate"/>
      <command commandId="org.eclipse.ui.edit.delete" label="Delete" icon="icons/delete.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.armspan.ui.toolbar">
        <visibleWhen>
          <or><reference definitionId="org.armspan.ui.isProduct"/><reference definitionId="org.armspan.ui.cellIsOpen"/></or>
        </visibleWhen>
        <command commandId="org.armspan.ui.new" label="New Cell" tooltip="New Cell" icon="icons/new.svg"/>
        <command commandId="org.armspan.ui.open" label="Open a Cell" tooltip="Open a Cell" icon="icons/open.svg"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" tooltip="Save" icon="icons/save.svg"/>
        <separator name="history" visible="true"/>
        <command id="org.armspan.ui.undo" commandId="org.eclipse.ui.edit.undo" label="Undo" tooltip="Undo" icon="icons/undo.svg"/>
        <command id="org.armspan.ui.redo" commandId="org.eclipse.ui.edit.redo" label="Redo" tooltip="Redo" icon="icons/redo.svg"/>
        <separator name="insert" visible="true"/>
        <command commandId="org.armspan.ui.insert" label="Add a Robot" tooltip="Add a Robot" icon="icons/cell.svg">
          <parameter name="what" value="ROBOT"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Add Equipment" tooltip="Add Equipment" icon="icons/equipment.svg">
          <parameter name="what" value="EQUIPMENT"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Add a Box" tooltip="Add a Box" icon="icons/box.svg">
          <parameter name="what" value="BOX"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Add a Cylinder" tooltip="Add a Cylinder" icon="icons/cylinder.svg">
          <parameter name="what" value="CYLINDER"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Add a Mesh" tooltip="Add a Mesh" icon="icons/mesh.svg">
          <parameter name="what" value="MESH"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Draw a Fence" tooltip="Draw a Fence" icon="icons/fence.svg">
          <parameter name="what" value="FENCE"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Add a Zone" tooltip="Add a Zone" icon="icons/zone.svg">
          <parameter name="what" value="ZONE"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Add a Frame" tooltip="Add a Frame" icon="icons/frame.svg">
          <parameter name="what" value="FRAME"/>
        </command>
        <separator name="targets" visible="true"/>
        <command commandId="org.armspan.ui.insert" label="Add Targets by Clicking" tooltip="Add Targets by Clicking" icon="icons/click.svg">
          <parameter name="what" value="CLICKED_TARGETS"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Teach a Target" tooltip="Teach a Target" icon="icons/target.svg">
          <parameter name="what" value="TAUGHT_TARGET"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Line, Grid or Circle of Targets" tooltip="Line, Grid or Circle of Targets" icon="icons/pattern.svg">
          <parameter name="what" value="PATTERN"/>
        </command>
        <command commandId="org.armspan.ui.insert" label="Add a Constraint" tooltip="Add a Constraint" icon="icons/constraint.svg">
          <parameter name="what" value="CONSTRAINT"/>
        </command>
        <separator name="tools" visible="true"/>
        <command commandId="org.armspan.ui.jog" label="Jog" tooltip="Jog" icon="icons/jog.svg"/>
        <command commandId="org.armspan.ui.measure" label="Measure" tooltip="Measure" icon="icons/measure.svg"/>
        <command commandId="org.armspan.ui.toggle" label="Drag in Increments" tooltip="Drag in Increments" icon="icons/snap.svg" style="toggle">
          <parameter name="switch" value="snap"/>
        </command>
        <command commandId="org.armspan.ui.toggle" label="Turn the Handle with the Selection" tooltip="Turn the Handle with the Selection" icon="icons/axes.svg" style="toggle">
          <parameter name="switch" value="own-axes"/>
        </command>
        <separator name="view" visible="true"/>
        <command commandId="org.armspan.ui.fit" label="Fit the Cell in the View" tooltip="Fit the Cell in the View" icon="icons/fit.svg"/>
        <command commandId="org.armspan.ui.look" label="Isometric View" tooltip="Isometric View" icon="icons/isometric.svg">
          <parameter name="view" value="ISOMETRIC"/>
        </command>
        <command commandId="org.armspan.ui.look" label="Plan View" tooltip="Plan View" icon="icons/top.svg">
          <parameter name="view" value="TOP"/>
        </command>
        <command commandId="org.armspan.ui.look" label="Front View" tooltip="Front View" icon="icons/front.svg">
          <parameter name="view" value="FRONT"/>
        </command>
        <command commandId="org.armspan.ui.look" label="Left View" tooltip="Left View" icon="icons/left.svg">
          <parameter name="view" value="LEFT"/>
        </command>
        <separator name="perspectives" visible="true"/>
        <command commandId="org.armspan.ui.arrange" label="Layout" tooltip="Arrange the Views for Layout" icon="icons/cell.svg" style="radio" mode="FORCE_TEXT">
          <parameter name="perspective" value="org.armspan.ui.perspective"/>
        </command>
        <command commandId="org.armspan.ui.arrange" label="Programming" tooltip="Arrange the Views for Programming" icon="icons/program.svg" style="radio" mode="FORCE_TEXT">
          <parameter name="perspective" value="org.armspan.ui.programming"/>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
