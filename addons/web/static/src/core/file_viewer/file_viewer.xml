<?xml version="1.0" encoding="utf-8"?>
<templates>
  <t t-name="web.FileViewer">
    <div t-ref="root" class="d-flex justify-content-center" t-att-class="props.modal ? 'modal' : 'h-100'" role="dialog" t-att-aria-label="state.file.displayName">
      <div class="o-FileViewer d-flex flex-column w-100 h-100 text-bg-dark">
        <div class="o-FileViewer-header d-flex align-items-center gap-1 ps-3">
          <span class="me-auto text-truncate" t-esc="state.file.displayName"/>
          <t t-if="state.file.isImage">
            <button class="btn text-reset fa fa-plus" aria-label="Zoom in" t-on-click="zoomIn"/>
            <button class="btn text-reset fa fa-minus" aria-label="Zoom out" t-on-click="zoomOut"/>
            <button class="btn text-reset fa fa-repeat" aria-label="Rotate" t-on-click="rotate"/>
          </t>
          <t t-if="props.files.length > 1">
            <button class="btn text-reset fa fa-chevron-left" aria-label="Previous" t-on-click="previous"/>
            <button class="btn text-reset fa fa-chevron-right" aria-label="Next" t-on-click="next"/>
          </t>
          <a class="o-FileViewer-download btn text-reset" t-att-href="state.file.downloadUrl" download="">Download</a>
          <div t-if="props.close" t-on-click.stop="close"><button class="btn text-reset fa fa-times" aria-label="Close"/></div>
        </div>
        <div class="o-FileViewer-main d-flex flex-grow-1 align-items-center justify-content-center overflow-auto" t-on-click.self="close">
          <img t-if="state.file.isImage" class="o-FileViewer-view o-FileViewer-viewImage mw-100 mh-100" t-att-src="state.file.defaultSource" t-att-style="imageStyle" t-att-alt="state.file.displayName"/>
          <iframe t-if="state.file.isPdf" t-ref="iframeViewerPdf" class="o-FileViewer-view w-75 h-100" t-att-src="state.file.defaultSource" t-att-title="state.file.displayName"/>
          <iframe t-if="state.file.isText" sandbox="" class="o-FileViewer-view w-75 h-100 bg-white" t-att-src="state.file.defaultSource" t-att-title="state.file.displayName"/>
          <video t-if="state.file.isVideo" class="o-FileViewer-view mw-100 mh-100" controls="controls" t-att-src="state.file.defaultSource"/>
        </div>
      </div>
    </div>
  </t>
</templates>
