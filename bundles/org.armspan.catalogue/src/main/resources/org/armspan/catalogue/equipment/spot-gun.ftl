<#-- {
  "title": "Spot welding gun",
  "use": "tool",
  "description": "A C-gun, drawn open. Its centre point is the tip of the fixed electrode, and points out of it, at the sheet.",
  "parameters": [
    {"name": "throat", "label": "Throat depth", "unit": "mm", "default": 350, "range": [150, 900],
     "about": "How far from a sheet's edge the gun can weld."},
    {"name": "gap", "label": "Gap between the arms", "unit": "mm", "default": 250, "range": [140, 600],
     "about": "The free height between the gun's two arms."},
    {"name": "opening", "label": "Electrode opening", "unit": "mm", "default": 80, "range": [10, 200],
     "about": "The distance between the electrodes while the gun is open."}
  ]
} -->
<#if opening gt gap - 90>
  <#stop "an opening of ${opening} mm needs a gap of ${opening + 90} mm between the arms">
</#if>
<#assign front = 330>
<#assign tip = front + gap - 60>
<@tool tcp=pose([0, 0, tip], [180, 0, 0]) density=6000 outputs=["weld"]>
  <@rod "adapter", 200, 0, 0, [0, 30], STEEL/>
  <@box "transformer", [-230, -60], about(150), [30, 270], BLUE/>
  <@rod "drive", 120, 0, 0, [30, front], DARK/>
  <@box "arm", [-throat - 70, -50], about(50), [front - 70, front], GREY/>
  <@box "arm", [-throat - 70, -throat], about(50), [front, front + gap], COPPER/>
  <@box "arm", [-throat - 70, 20], about(40), [front + gap, front + gap + 55], COPPER/>
  <@rod "moving-electrode", 16, 0, 0, [front, tip - opening], COPPER/>
  <@rod "electrode", 16, 0, 0, [tip, front + gap], COPPER/>
</@tool>
