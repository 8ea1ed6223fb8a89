<#-- {
  "title": "Euro pallet",
  "use": "fixture",
  "description": "A wooden pallet of 1200 by 800 by 144 mm and 25 kg, or a stack of them.",
  "source": "Size and mass: epal-pallets.org/eu-en/load-carriers/epal-euro-pallet. Boards and blocks: lets-rebuild.com/ma-e-of-euro-pallets-rules-are-4782.",
  "parameters": [
    {"name": "stack", "label": "Pallets in the stack", "default": 1, "range": [1, 15],
     "about": "How many empty pallets lie on one another."}
  ]
} -->
<#assign wood = "#d2ab73" runners = [[-400, -300], about(145), [300, 400]] rows = [[-600, -455], about(145), [455, 600]]>
<@base/>
<@frame "top", [0, 0, 144 * stack]/>
<@frame "corner", [-600, -400, 144 * stack]/>
<@obstacle role="body" mass=25 * stack>
  <#list 0..<stack as level>
    <@moved [0, 0, 144 * level]>
      <#list runners as y>
        <@box "runner", about(1200), y, [0, 22], wood/>
        <#list rows as x>
          <@box "block", x, y, [22, 100], "#b08a55"/>
        </#list>
      </#list>
      <#list rows as x>
        <@box "crossboard", x, about(800), [100, 122], "#c29b63"/>
      </#list>
      <#list [[-400, -255], about(100, -163.75), about(145), about(100, 163.75), [255, 400]] as y>
        <@box "deck", about(1200), y, [122, 144], wood/>
      </#list>
    </@moved>
  </#list>
</@obstacle>
