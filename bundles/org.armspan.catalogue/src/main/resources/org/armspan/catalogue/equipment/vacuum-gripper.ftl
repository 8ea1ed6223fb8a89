<#-- {
  "title": "Vacuum gripper",
  "use": "tool",
  "description": "A plate with suction cups. Its centre point is in the middle of the plane of their lips.",
  "parameters": [
    {"name": "length", "label": "Length", "unit": "mm", "default": 300, "range": [30, 2000],
     "about": "The length of the plate that holds the cups."},
    {"name": "width", "label": "Width", "unit": "mm", "default": 200, "range": [30, 1500],
     "about": "The width of the plate that holds the cups."},
    {"name": "height", "label": "Height", "unit": "mm", "default": 150, "range": [90, 600],
     "about": "The distance from the flange to the cups' lips."},
    {"name": "cups_along", "label": "Cups along", "default": 3, "range": [1, 12],
     "about": "How many cups there are along its length."},
    {"name": "cups_across", "label": "Cups across", "default": 2, "range": [1, 12],
     "about": "How many cups there are across its width."},
    {"name": "cup_diameter", "label": "Cup diameter", "unit": "mm", "default": 50, "range": [10, 250],
     "about": "The diameter of each cup."}
  ]
} -->
<#if cups_along * cup_diameter gt length || cups_across * cup_diameter gt width>
  <#stop "${cups_along} by ${cups_across} cups of ${cup_diameter} mm need a length of ${cups_along * cup_diameter} mm and a width of ${cups_across * cup_diameter} mm">
</#if>
<#assign plate = height - 55>
<@tool tcp=pose([0, 0, height]) density=ALUMINIUM grip="on">
  <@rod "adapter", 63, 0, 0, [0, 15], STEEL/>
  <@rod "stem", 44, 0, 0, [15, plate], BLUE/>
  <@box "plate", about(length), about(width), [plate, plate + 10], STEEL/>
  <#list 0..<cups_along as i>
    <#list 0..<cups_across as j>
      <#assign x = spread(about(length - cup_diameter), cups_along, i) y = spread(about(width - cup_diameter), cups_across, j)>
      <@rod "holder", cup_diameter * 0.35, x, y, [plate + 10, height - 12], GREY/>
      <@rod "cup", cup_diameter, x, y, [height - 12, height], DARK, 0.4/>
    </#list>
  </#list>
</@tool>
