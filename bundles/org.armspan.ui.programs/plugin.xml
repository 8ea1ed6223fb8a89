<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.armspan.ui.programs.steps" name="Program" class="org.armspan.ui.programs.StepsView"
        icon="platform:/plugin/org.armspan.ui/icons/program.svg"/>
    <view id="org.armspan.ui.programs.playback" name="Playback" class="org.armspan.ui.programs.PlaybackView"
        icon="platform:/plugin/org.armspan.ui/icons/play.svg"/>
    <view id="org.armspan.ui.programs.faults" name="Faults" class="org.armspan.ui.programs.FaultsView"
        icon="platform:/plugin/org.armspan.ui/icons/faults.svg"/>
    <view id="org.armspan.ui.programs.signals" name="Signals" class="org.armspan.ui.programs.SignalsView"
        icon="platform:/plugin/org.armspan.ui/icons/signal.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.armspan.ui.perspective">
      <view id="org.armspan.ui.programs.steps" relationship="right" relative="org.eclipse.ui.views.ContentOutline" ratio="0.4" visible="false"/>
      <view id="org.armspan.ui.programs.playback" relationship="stack" relative="org.armspan.ui.solver" visible="false"/>
      <view id="org.armspan.ui.programs.faults" relationship="stack" relative="org.armspan.ui.solutions" visible="false"/>
      <view id="org.armspan.ui.programs.signals" relationship="stack" relative="org.armspan.ui.solutions" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.armspan.ui.programming">
      <view id="org.armspan.ui.programs.signals" relationship="stack" relative="org.armspan.ui.programs.faults"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.armspan.ui.programs.show" name="Show the Program" defaultHandler="org.armspan.ui.programs.ProgramCommands$Show"/>
    <command id="org.armspan.ui.programs.new" name="New Program" defaultHandler="org.armspan.ui.programs.ProgramCommands$New"/>
    <command id="org.armspan.ui.programs.addStep" name="Add a Step" defaultHandler="org.armspan.ui.programs.ProgramCommands$AddStep">
      <commandParameter id="what" name="What" optional="false"/>
    </command>
    <command id="org.armspan.ui.programs.shift" name="Move Steps" defaultHandler="org.armspan.ui.programs.ProgramCommands$Shift">
      <commandParameter id="way" name="Way" optional="false"/>
    </command>
    <command id="org.armspan.ui.programs.nest" name="Nest Steps" defaultHandler="org.armspan.ui.programs.ProgramCommands$Nest">
      <commandParameter id="how" name="How" optional="false"/>
    </command>
    <command id="org.armspan.ui.programs.play" name="Play or Pause" defaultHandler="org.armspan.ui.programs.ProgramCommands$Play"/>
    <command id="org.armspan.ui.programs.pickSeam" name="Pick a Seam" defaultHandler="org.armspan.ui.programs.ProgramCommands$PickSeam"/>
    <command id="org.armspan.ui.programs.export" name="Export a Program" defaultHandler="org.armspan.ui.programs.ProgramCommands$Export"/>
    <command id="org.armspan.ui.programs.share" name="Share" defaultHandler="org.armspan.ui.programs.ShareDialog$Open">
      <commandParameter id="format" name="Format" optional="false"/>
    </command>
    <command id="org.armspan.ui.programs.setup" name="Set-up Sheet" defaultHandler="org.armspan.ui.programs.ProgramCommands$Setup"/>
    <command id="org.armspan.ui.programs.controller" name="Controller" defaultHandler="org.armspan.ui.programs.ProgramCommands$Controller"/>
    <command id="org.armspan.ui.programs.import" name="Import a Program" defaultHandler="org.armspan.ui.programs.ProgramCommands$Import"/>
    <command id="org.armspan.ui.programs.importCam" name="Import G-code or APT" defaultHandler="org.armspan.ui.programs.ProgramCommands$ImportCam"/>
    <command id="org.armspan.ui.programs.calibrate" name="Calibrate" defaultHandler="org.armspan.ui.programs.CalibrationWizard$Open"/>
    <command id="org.armspan.ui.programs.touchUps" name="Import Touch-ups" defaultHandler="org.armspan.ui.programs.TouchUpsWizard$Open"/>
    <command id="org.armspan.ui.programs.sequence" name="Sequence a Group" defaultHandler="org.armspan.ui.programs.SequenceDialog$Open"/>
    <command id="org.armspan.ui.programs.interlock" name="Interlock" defaultHandler="org.armspan.ui.programs.InterlockDialog$Open"/>
    <command id="org.armspan.ui.programs.guide" name="Guided Start" defaultHandler="org.armspan.ui.programs.guide.GuideWizard$Open">
      <commandParameter id="job" name="Job" optional="false"/>
    </command>
    <command id="org.armspan.ui.programs.raster" name="Make a Raster" defaultHandler="org.armspan.ui.programs.ProgramCommands$MakeRaster"/>
    <command id="org.armspan.ui.programs.stationary" name="Add a Stationary Tool" defaultHandler="org.armspan.ui.programs.ProgramCommands$AddStationaryTool"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.programs.export" sequence="M1+E"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.programs.play" sequence="F8"/>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.programs.addStep" sequence="M1+M2+J">
      <parameter id="what" value="JOINT"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.programs.addStep" sequence="M1+M2+L">
      <parameter id="what" value="LINEAR"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.programs.addStep" sequence="M1+M2+F">
      <parameter id="what" value="FREE"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.programs.shift" sequence="M3+ARROW_UP">
      <parameter id="way" value="up"/>
    </key>
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.programs.shift" sequence="M3+ARROW_DOWN">
      <parameter id="way" value="down"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.armspan.ui.exportMenu">
      <command commandId="org.armspan.ui.programs.share" label="Web Page…" mnemonic="W">
        <parameter name="format" value="PAGE"/>
      </command>
      <command commandId="org.armspan.ui.programs.share" label="Animated Model…" mnemonic="A">
        <parameter name="format" value="MODEL"/>
      </command>
      <command commandId="org.armspan.ui.programs.share" label="Video…" mnemonic="V">
        <parameter name="format" value="VIDEO"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.armspan.ui.programMenu">
      <command commandId="org.armspan.ui.programs.show" label="Show the Program" mnemonic="h"
          icon="platform:/plugin/org.armspan.ui/icons/program.svg"/>
      <command commandId="org.armspan.ui.programs.play" label="Play or Pause" mnemonic="P"
          icon="platform:/plugin/org.armspan.ui/icons/play.svg"/>
      <separator name="steps" visible="true"/>
      <menu label="Guided Start" mnemonic="G">
        <command commandId="org.armspan.ui.programs.guide" label="Pick and Place…" mnemonic="P">
          <parameter name="job" value="PICK_AND_PLACE"/>
        </command>
        <command commandId="org.armspan.ui.programs.guide" label="Machine Tending…" mnemonic="M">
          <parameter name="job" value="TENDING"/>
        </command>
        <command commandId="org.armspan.ui.programs.guide" label="Palletising…" mnemonic="l">
          <parameter name="job" value="PALLETISING"/>
        </command>
        <command commandId="org.armspan.ui.programs.guide" label="Welding…" mnemonic="W">
          <parameter name="job" value="WELDING"/>
        </command>
      </menu>
      <command commandId="org.armspan.ui.programs.new" label="New Program" mnemonic="N"
          icon="platform:/plugin/org.armspan.ui/icons/new.svg"/>
      <menu label="Add a Step" mnemonic="A">
        <dynamic id="org.armspan.ui.programs.newSteps" class="org.armspan.ui.programs.NewStepMenu"/>
      </menu>
      <command commandId="org.armspan.ui.programs.shift" label="Move Steps Up" mnemonic="U"
          icon="platform:/plugin/org.armspan.ui/icons/up.svg">
        <parameter name="way" value="up"/>
      </command>
      <command commandId="org.armspan.ui.programs.shift" label="Move Steps Down" mnemonic="D"
          icon="platform:/plugin/org.armspan.ui/icons/down.svg">
        <parameter name="way" value="down"/>
      </command>
      <command commandId="org.armspan.ui.programs.nest" label="Wrap in a Loop" mnemonic="L"
          icon="platform:/plugin/org.armspan.ui/icons/repeat.svg">
        <parameter name="how" value="LOOP"/>
      </command>
      <command commandId="org.armspan.ui.programs.nest" label="Wrap in a Branch" mnemonic="B"
          icon="platform:/plugin/org.armspan.ui/icons/if.svg">
        <parameter name="how" value="BRANCH"/>
      </command>
      <command commandId="org.armspan.ui.programs.nest" label="Make a Routine" mnemonic="R"
          icon="platform:/plugin/org.armspan.ui/icons/call.svg">
        <parameter name="how" value="ROUTINE"/>
      </command>
      <command commandId="org.armspan.ui.programs.nest" label="Unwrap" mnemonic="w">
        <parameter name="how" value="UNWRAP"/>
      </command>
      <command commandId="org.armspan.ui.programs.pickSeam" label="Pick a Seam" mnemonic="S"
          icon="platform:/plugin/org.armspan.ui/icons/seam.svg"/>
      <command commandId="org.armspan.ui.programs.raster" label="Make a Raster" mnemonic="k"/>
      <command commandId="org.armspan.ui.programs.sequence" label="Sequence a Group…" mnemonic="q"/>
      <command commandId="org.armspan.ui.programs.interlock" label="Interlock…"
          icon="platform:/plugin/org.armspan.ui/icons/interlock.svg"/>
      <command commandId="org.armspan.ui.programs.stationary" label="Add a Stationary Tool…" mnemonic="y"/>
      <separator name="exchange" visible="true"/>
      <command commandId="org.armspan.ui.programs.export" label="Export…" mnemonic="E"
          icon="platform:/plugin/org.armspan.ui/icons/export.svg"/>
      <command commandId="org.armspan.ui.programs.setup" label="Set-up Sheet…" mnemonic="t"/>
      <command commandId="org.armspan.ui.programs.controller" label="Controller…" mnemonic="C"/>
      <command commandId="org.armspan.ui.programs.import" label="Import a Program…" mnemonic="I"/>
      <command commandId="org.armspan.ui.programs.importCam" label="Import G-code or APT…" mnemonic="m"/>
      <command commandId="org.armspan.ui.programs.calibrate" label="Calibrate from Points…" mnemonic="f"/>
      <command commandId="org.armspan.ui.programs.touchUps" label="Import Touch-ups…" mnemonic="o"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=programs">
      <visibleWhen><with variable="armspanMenuSubject"><or><equals value="target"/><equals value="pattern"/><equals value="step"/><equals value="program"/><equals value="signal"/><equals value="device"/></or></with></visibleWhen>
      <menu label="Add a Step">
        <dynamic id="org.armspan.ui.programs.newStepsOfItems" class="org.armspan.ui.programs.NewStepMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=programs">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="step"/></with></visibleWhen>
      <command commandId="org.armspan.ui.programs.shift" label="Move Up" icon="platform:/plugin/org.armspan.ui/icons/up.svg">
        <parameter name="way" value="up"/>
      </command>
      <command commandId="org.armspan.ui.programs.shift" label="Move Down" icon="platform:/plugin/org.armspan.ui/icons/down.svg">
        <parameter name="way" value="down"/>
      </command>
      <command commandId="org.armspan.ui.programs.nest" label="Wrap in a Loop" icon="platform:/plugin/org.armspan.ui/icons/repeat.svg">
        <parameter name="how" value="LOOP"/>
      </command>
      <command commandId="org.armspan.ui.programs.nest" label="Wrap in a Branch" icon="platform:/plugin/org.armspan.ui/icons/if.svg">
        <parameter name="how" value="BRANCH"/>
      </command>
      <command commandId="org.armspan.ui.programs.nest" label="Make a Routine" icon="platform:/plugin/org.armspan.ui/icons/call.svg">
        <parameter name="how" value="ROUTINE"/>
      </command>
      <command commandId="org.armspan.ui.programs.nest" label="Unwrap">
        <parameter name="how" value="UNWRAP"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=programs">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="program"/></with></visibleWhen>
      <command commandId="org.armspan.ui.programs.play" label="Play or Pause" icon="platform:/plugin/org.armspan.ui/icons/play.svg"/>
      <command commandId="org.armspan.ui.programs.export" label="Export…" icon="platform:/plugin/org.armspan.ui/icons/export.svg"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=programs">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="robot"/></with></visibleWhen>
      <command commandId="org.armspan.ui.programs.new" label="New Program" icon="platform:/plugin/org.armspan.ui/icons/program.svg"/>
      <command commandId="org.armspan.ui.programs.controller" label="Controller…"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=programs">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="obstacle"/></with></visibleWhen>
      <command commandId="org.armspan.ui.programs.guide" label="Pick and Place…">
        <parameter name="job" value="PICK_AND_PLACE"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=programs">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="pattern"/></with></visibleWhen>
      <command commandId="org.armspan.ui.programs.guide" label="Palletising…">
        <parameter name="job" value="PALLETISING"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=programs">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="device"/></with></visibleWhen>
      <command commandId="org.armspan.ui.programs.guide" label="Machine Tending…">
        <parameter name="job" value="TENDING"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=programs">
      <visibleWhen><with variable="armspanMenuSubject"><or><equals value="obstacle"/><equals value="shape"/><equals value="frame"/></or></with></visibleWhen>
      <command commandId="org.armspan.ui.programs.pickSeam" label="Pick a Seam" icon="platform:/plugin/org.armspan.ui/icons/seam.svg"/>
      <command commandId="org.armspan.ui.programs.raster" label="Make a Raster"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=programs">
      <visibleWhen><with variable="armspanMenuSubject"><or><equals value="tool"/><equals value="frame"/></or></with></visibleWhen>
      <command commandId="org.armspan.ui.programs.calibrate" label="Calibrate from Points…"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.armspan.ui.window?after=additions">
      <command commandId="org.armspan.ui.programs.show" label="Program, Playback and Faults" mnemonic="g"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.armspan.ui.toolbar?before=view">
      <separator name="program" visible="true"/>
      <command commandId="org.armspan.ui.programs.pickSeam" label="Pick a Seam" tooltip="Pick a Seam"
          icon="platform:/plugin/org.armspan.ui/icons/seam.svg"/>
      <command commandId="org.armspan.ui.programs.play" label="Play or Pause" tooltip="Play or Pause"
          icon="platform:/plugin/org.armspan.ui/icons/play.svg"/>
    </menuContribution>
  </extension>
</plugin>
