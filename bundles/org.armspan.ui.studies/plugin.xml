<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.armspan.ui.studies.StudyCommands$Activation"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.armspan.ui.study" name="Study" icon="platform:/plugin/org.armspan.ui/icons/reach.svg" class="org.armspan.ui.studies.StudyView"/>
    <view id="org.armspan.ui.candidates" name="Candidates" icon="platform:/plugin/org.armspan.ui/icons/placement.svg" class="org.armspan.ui.studies.CandidatesView"/>
    <view id="org.armspan.ui.changes" name="Changes" icon="platform:/plugin/org.armspan.ui/icons/changes.svg" class="org.armspan.ui.studies.RevisionView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.armspan.ui.perspective">
      <view id="org.armspan.ui.study" relationship="stack" relative="org.armspan.ui.jog"/>
      <view id="org.armspan.ui.candidates" relationship="stack" relative="org.armspan.ui.solver" visible="false"/>
      <view id="org.armspan.ui.changes" relationship="stack" relative="org.armspan.ui.solver" visible="false"/>
    </perspectiveExtension>
    <perspectiveExtension targetID="org.armspan.ui.programming">
      <view id="org.armspan.ui.study" relationship="stack" relative="org.armspan.ui.jog" visible="false"/>
      <view id="org.armspan.ui.candidates" relationship="stack" relative="org.armspan.ui.problems" visible="false"/>
      <view id="org.armspan.ui.changes" relationship="stack" relative="org.armspan.ui.problems" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.armspan.ui.reach" name="Reach" defaultHandler="org.armspan.ui.studies.StudyCommands$Reach">
      <commandParameter id="of" name="Of" optional="false"/>
    </command>
    <command id="org.armspan.ui.search" name="Search" defaultHandler="org.armspan.ui.studies.StudyCommands$Search">
      <commandParameter id="for" name="For" optional="false"/>
    </command>
    <command id="org.armspan.ui.fixes" name="Quick Fixes" defaultHandler="org.armspan.ui.studies.StudyCommands$Fixes"/>
    <command id="org.armspan.ui.exportMap" name="Export the Map" defaultHandler="org.armspan.ui.studies.StudyCommands$ExportMap">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.armspan.ui.report" name="Write a Report" defaultHandler="org.armspan.ui.studies.StudyCommands$WriteReport">
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.armspan.ui.compareCells" name="Compare Revisions" defaultHandler="org.armspan.ui.studies.StudyCommands$Compare">
      <commandParameter id="saved" name="With the saved file" optional="true"/>
      <commandParameter id="file" name="File" optional="true"/>
    </command>
    <command id="org.armspan.ui.clearStudies" name="Clear the Studies" defaultHandler="org.armspan.ui.studies.StudyCommands$Clear"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.armspan.ui.keys" commandId="org.armspan.ui.fixes" sequence="M1+."/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.armspan.ui.studyMenu">
      <command commandId="org.armspan.ui.reach" label="Reach Map" mnemonic="M" icon="platform:/plugin/org.armspan.ui/icons/reach.svg">
        <parameter name="of" value="MAP"/>
      </command>
      <command commandId="org.armspan.ui.reach" label="Work Envelope" mnemonic="E">
        <parameter name="of" value="WRIST_ENVELOPE"/>
      </command>
      <command commandId="org.armspan.ui.exportMap" label="Save the Map or Envelope as PNG…" mnemonic="S"/>
      <separator name="searches" visible="true"/>
      <command commandId="org.armspan.ui.search" label="Placement…" mnemonic="P" icon="platform:/plugin/org.armspan.ui/icons/placement.svg">
        <parameter name="for" value="PLACE"/>
      </command>
      <command commandId="org.armspan.ui.search" label="Which Robot…" mnemonic="W">
        <parameter name="for" value="ROBOTS"/>
      </command>
      <command commandId="org.armspan.ui.fixes" label="Quick Fixes" mnemonic="F" icon="platform:/plugin/org.armspan.ui/icons/fix.svg"/>
      <separator name="revisions" visible="true"/>
      <command commandId="org.armspan.ui.compareCells" label="Compare with the Saved File" mnemonic="v" icon="platform:/plugin/org.armspan.ui/icons/changes.svg">
        <parameter name="saved" value="true"/>
      </command>
      <command commandId="org.armspan.ui.compareCells" label="Compare with Another Cell…" mnemonic="A"/>
      <separator name="results" visible="true"/>
      <command commandId="org.armspan.ui.report" label="Write a Report…" mnemonic="R"/>
      <command commandId="org.armspan.ui.clearStudies" label="Clear the Studies" mnemonic="C"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=studies">
      <visibleWhen><with variable="armspanMenuFails"><equals value="true"/></with></visibleWhen>
      <command commandId="org.armspan.ui.fixes" label="Quick Fixes" icon="platform:/plugin/org.armspan.ui/icons/fix.svg"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.armspan.ui.items?endof=studies">
      <visibleWhen><with variable="armspanMenuSubject"><equals value="robot"/></with></visibleWhen>
      <command commandId="org.armspan.ui.reach" label="Reach Map" icon="platform:/plugin/org.armspan.ui/icons/reach.svg">
        <parameter name="of" value="MAP"/>
      </command>
      <command commandId="org.armspan.ui.search" label="Find a Place for It…" icon="platform:/plugin/org.armspan.ui/icons/placement.svg">
        <parameter name="for" value="PLACE"/>
      </command>
      <command commandId="org.armspan.ui.search" label="Which Robot…">
        <parameter name="for" value="ROBOTS"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.armspan.ui.window?after=additions">
      <command commandId="org.eclipse.ui.views.showView" label="Study">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.armspan.ui.study"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Candidates">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.armspan.ui.candidates"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Changes">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.armspan.ui.changes"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
